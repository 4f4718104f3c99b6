#include "ui/style/readouts.h"

#include "core/io/text/number_format.h"

#include <QHash>

#include <cmath>

namespace quadcover {
namespace {

QString withAreaUnit(const QString& number, bool isEarth) {
    return isEarth ? number + QStringLiteral("\u00A0km²") : number;
}

} // namespace

QString Readouts::area(double value, double reference, bool isEarth) {
    return withAreaUnit(NumberFormat().area(value, reference), isEarth);
}

QString Readouts::roundedArea(double value, int significant, bool isEarth) {
    return withAreaUnit(scientific(value, significant), isEarth);
}

QString Readouts::amount(double value) {
    return value >= 1e9 && value < 1e15 ? NumberFormat().count(std::llround(value))
                                        : NumberFormat().rounded(value, 3);
}

QString Readouts::length(double value, bool isEarth) {
    if (!isEarth) {
        return scientific(value, 4);
    }
    return value < 1 ? scientific(1000 * value, 4) + QStringLiteral("\u00A0m")
                     : scientific(value, 4) + QStringLiteral("\u00A0km");
}

QString Readouts::coordinate(double value, double step, bool isEarth, Qt::Orientation axis) {
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    value = isEarth && axis == Qt::Horizontal ? std::remainder(value, 360) : value;
    value = std::abs(value) < step / 1000 ? 0 : value;
    if (!isEarth) {
        const bool isLong = decimals > 12 || step > 1e9;
        return isLong ? readersLocale().toString(value, 'g', 12)
                      : readersLocale().toString(value, 'f', decimals).replace('-', QChar(0x2212));
    }
    const QString degrees = readersLocale().toString(std::abs(value), 'f', decimals);
    if (value == 0 || std::abs(value) == 180) {
        return degrees + QChar(0xB0);
    }
    if (axis == Qt::Horizontal) {
        return (value > 0 ? tr("%1°E") : tr("%1°W")).arg(degrees);
    }
    return (value > 0 ? tr("%1°N") : tr("%1°S")).arg(degrees);
}

QString Readouts::powerOfTen(int exponent) {
    QString text = QStringLiteral("10");
    for (const QChar digit : QString::number(exponent)) {
        text += digit == '-' ? QChar(0x207B) : QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    }
    return text;
}

QString Readouts::scientific(double value, int significant) {
    const double size = std::abs(value);
    if (size == 0 || !std::isfinite(size) || (size >= 1e-3 && size < 1e9)) {
        return NumberFormat().rounded(value, significant).replace('-', QChar(0x2212));
    }
    const QStringList parts = QString::number(value, 'e', significant - 1).split('e');
    const QString power = powerOfTen(parts[1].toInt());
    return parts[0].toDouble() == 1 ? power
                                    : scientific(parts[0].toDouble(), significant) +
                                          QStringLiteral("\u00A0×\u00A0") + power;
}

} // namespace quadcover
