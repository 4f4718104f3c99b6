#pragma once

#include "core/io/text/words.h"
#include "quadcover/point.h"

#include <algorithm>
#include <array>

namespace quadcover {

/// Tells a row of sums or means from a sensor that happens to be called "Total".
class TotalFinder {
public:
    [[nodiscard]] static bool isLabel(std::string_view text) {
        constexpr std::size_t kLongest = 30;
        if (text.size() < 3 || text.size() > kLongest || isDigit(text.back())) {
            return false;
        }
        const std::string plain = plainWords(text);
        return isAmong(plain, " all max min maximum minimum ") ||
               std::ranges::any_of(splitAt(plain, " :-.()"), [](std::string_view word) {
                   return isAmong(
                       word,
                       " total totals totales totaux subtotal sum suma soma somme summe gesamt "
                       "gesamtergebnis ergebnis average avg mean median promedio media moyenne "
                       "mittelwert 合计 总计 小计 平均 平均值 ");
               });
    }

    /// Whether a row without a label has the sum of the radii above, at the mean of their places.
    [[nodiscard]] bool looksLikeSum(const Disk& disk) const {
        return all_.count > 2 && disk.radius > 0 &&
               std::abs(disk.radius - radii_) <= kRadiusSumSlack * radii_ &&
               isMean(disk.centre, all_);
    }

    void add(const Disk& disk) {
        const Point place = disk.centre;
        radii_ += disk.radius;
        for (Run* run : {&all_, &sinceTotal_}) {
            *run = {run->sum + place, run->count + 1};
        }
    }

    bool matches(Point place) {
        const auto isNear = [&](Point expected) {
            return squaredLength(place - expected) <=
                   kPlaceSumSlack * kPlaceSumSlack * squaredLength(expected);
        };
        const bool isTotal =
            std::ranges::any_of(std::array{all_, sinceTotal_}, [&](const Run& run) {
                return run.count > 0 && (isNear(run.sum) || (run.count > 1 && isMean(place, run)));
            });
        sinceTotal_ = isTotal ? Run() : sinceTotal_;
        return isTotal;
    }

private:
    /// What a spreadsheet's rounding may leave: of two sums, relative to them, and of a mean place.
    static constexpr double kRadiusSumSlack = 1e-6;
    static constexpr double kPlaceSumSlack = 1e-3;
    static constexpr double kMeanSlack = 1e-4;
    struct Run {
        Point sum;
        double count = 0;
    };

    /// Near places are near their mean, so this must be closer than a sum need be.
    static bool isMean(Point place, const Run& run) {
        return squaredLength(place - 1 / run.count * run.sum) <= kMeanSlack * kMeanSlack;
    }

    Run all_;
    Run sinceTotal_;
    double radii_ = 0;
};

} // namespace quadcover
