#pragma once

#include "core/io/text/number_format.h"
#include "quadcover/scene.h"

#include <QCoreApplication>

namespace quadcover {

/// The words and units that go with numbers on screen.
class Readouts {
    Q_DECLARE_TR_FUNCTIONS(quadcover::Readouts)

public:
    /// With the decimals that suit a region of the area `reference`.
    static QString area(double value, double reference, bool isEarth);
    /// To a few significant digits, for the small areas of cells and errors.
    static QString roundedArea(double value, int significant, bool isEarth);
    /// Of a demand: whole numbers where it is large.
    static QString amount(double value);
    /// "People" or "Demand".
    static QString demandName(bool isPeople) { return isPeople ? tr("People") : tr("Demand"); }
    /// `value` is in the unit of radii.
    static QString length(double value, bool isEarth);
    /// A coordinate with the decimals that tell `step` apart, as "12.5" or "12.5°W".
    static QString coordinate(double value, double step, bool isEarth, Qt::Orientation axis);
    /// "2.4 × 10⁻⁷" where plain decimals would be long.
    static QString scientific(double value, int significant = 2);
    static QString powerOfTen(int exponent);
    static double roundedTo(double value, int significant) {
        return QString::number(value, 'g', significant).toDouble();
    }
};

} // namespace quadcover
