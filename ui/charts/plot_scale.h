#pragma once

#include "core/reports/plot.h"

#include <QList>
#include <QString>

#include <optional>
#include <span>

namespace quadcover {

/// Maps an axis's values to 0..1. Qt Charts only ever sees those: its own logarithmic axes blank a
/// series that holds a zero, and stop at 1e-12.
class PlotScale {
public:
    struct Tick {
        double position = 0;
        QString label;
    };

    PlotScale() = default;
    /// Round limits around `values`, where the axis has none of its own. A logarithmic scale with a
    /// zero among them gets a floor for it.
    PlotScale(const Plot::Axis& axis, std::span<const double> values, bool startsAtZero);

    [[nodiscard]] double position(double value) const;
    /// Where the floor for zeros ends, if there is one in view.
    [[nodiscard]] std::optional<double> floorTop() const;
    [[nodiscard]] QString textOf(double value, int significant) const;
    /// Round values, no more than `most`.
    [[nodiscard]] QList<Tick> ticks(int most) const;

    /// Shows only what now lies between two positions.
    void narrow(double from, double to);

private:
    void fit(std::span<const double> values, bool startsAtZero);
    [[nodiscard]] double positionOfLevel(double level) const {
        return (level - low_) / (high_ - low_);
    }

    bool isLogarithmic_ = false;
    bool isDuration_ = false;
    bool isWhole_ = false;
    /// Levels are values, or their logarithms.
    double low_ = 0;
    double high_ = 1;
    std::optional<double> zeroLevel_;
    double floorTop_ = 0;
};

} // namespace quadcover
