#include "ui/charts/plot_scale.h"

#include "core/io/text/number_format.h"
#include "ui/map/layers/graticule.h"
#include "ui/style/readouts.h"

namespace quadcover {

PlotScale::PlotScale(const Plot::Axis& axis, std::span<const double> values, bool startsAtZero)
    : isLogarithmic_(axis.isLogarithmic), isDuration_(axis.isDuration), isWhole_(axis.isWhole) {
    fit(values, startsAtZero);
    const auto level = [this](double value) { return isLogarithmic_ ? std::log10(value) : value; };
    const double span = high_ - low_;
    low_ = axis.least ? level(*axis.least) : low_;
    high_ = axis.most ? level(*axis.most) : high_;
    zeroLevel_ = axis.least ? std::nullopt : zeroLevel_;
    // One limit may lie beyond all the data.
    if (low_ >= high_) {
        (axis.least ? high_ : low_) = axis.least ? low_ + span : high_ - span;
    }
}

QString PlotScale::textOf(double value, int significant) const {
    return isDuration_ ? NumberFormat().duration(value) : Readouts::scientific(value, significant);
}

void PlotScale::fit(std::span<const double> values, bool startsAtZero) {
    double least = Box::kInfinity;
    double most = -Box::kInfinity;
    for (const double value : values) {
        if (!isLogarithmic_ || value > 0) {
            least = std::min(least, isLogarithmic_ ? std::log10(value) : value);
            most = std::max(most, isLogarithmic_ ? std::log10(value) : value);
        }
    }
    if (least > most) {
        least = isLogarithmic_ ? -3 : 0;
        most = least + 1;
    }
    if (!isLogarithmic_) {
        const double margin =
            most > least ? 0.04 * (most - least) : std::max(std::abs(most), 1e-300);
        low_ = startsAtZero ? 0 : least - margin;
        high_ = most + margin;
        return;
    }
    const double margin = 0.04 * std::max(1.0, most - least);
    // There must be two powers of ten to read.
    low_ = std::min(least - margin, std::floor(most) - 1 - margin);
    high_ = std::max(most + margin, low_ + 1 + margin);
    if (std::ranges::count(values, 0.0) > 0) {
        floorTop_ = low_;
        const double depth = 0.1 * (high_ - low_);
        zeroLevel_ = low_ - depth / 2;
        low_ -= depth;
    }
}

double PlotScale::position(double value) const {
    if (!isLogarithmic_) {
        return positionOfLevel(value);
    }
    return positionOfLevel(value > 0 ? std::log10(value) : zeroLevel_.value_or(low_));
}

std::optional<double> PlotScale::floorTop() const {
    return zeroLevel_ && floorTop_ > low_ && floorTop_ < high_
               ? std::optional(positionOfLevel(floorTop_))
               : std::nullopt;
}

QList<PlotScale::Tick> PlotScale::ticks(int most) const {
    QList<Tick> ticks;
    const bool hasZero = zeroLevel_ && *zeroLevel_ >= low_ && *zeroLevel_ <= high_;
    if (hasZero) {
        ticks.push_back({position(0), readersLocale().toString(0)});
    }
    const double least = (high_ - low_) / std::max(most, 2);
    // Within a decade or so, plain numbers read better than fractional powers.
    if (isLogarithmic_ && high_ - low_ < 1) {
        const double step =
            roundStep((std::pow(10.0, high_) - std::pow(10.0, low_)) / std::max(most / 2, 2));
        for (double count = std::ceil(std::pow(10.0, low_) / step);
             count * step <= std::pow(10.0, high_); ++count) {
            ticks.push_back({position(count * step), textOf(count * step, 6)});
        }
        return ticks;
    }
    const double step =
        isLogarithmic_ ? std::ceil(least) : std::max(roundStep(least), isWhole_ ? 1.0 : 0.0);
    const double start = hasZero ? std::max(floorTop_, zeroLevel_.value_or(0) + 0.7 * least) : low_;
    for (double count = std::ceil(start / step - 1e-9); count * step <= high_; ++count) {
        const double level = count * step + 0.0;
        ticks.push_back({positionOfLevel(level),
                         isLogarithmic_ && !isDuration_
                             ? Readouts::powerOfTen(qRound(level))
                             : textOf(isLogarithmic_ ? std::pow(10.0, level) : level, 6)});
    }
    return ticks;
}

void PlotScale::narrow(double from, double to) {
    const double span = high_ - low_;
    if ((to - from) * span > 1e-3 * (isLogarithmic_ ? 1 : std::abs(high_)) &&
        (!isLogarithmic_ || (to - from) * span < 60)) {
        high_ = low_ + to * span;
        low_ += from * span;
    }
}

} // namespace quadcover
