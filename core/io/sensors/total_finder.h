#pragma once

#include "core/io/text/words.h"
#include "core/point.h"

#include <algorithm>
#include <array>

namespace quadcover {

/// Tells a row of sums or means from a sensor that happens to be called "Total".
class TotalFinder {
public:
    [[nodiscard]] static bool isLabel(std::string_view text) {
        constexpr std::size_t kLongest = 20;
        if (text.size() < 3 || text.size() > kLongest || isDigit(text.back())) {
            return false;
        }
        const std::string plain = plainWords(text);
        const std::vector<std::string_view> words = splitAt(plain, " :-");
        return !words.empty() && words.size() <= 2 &&
               isAmong(words.front() == "grand" || words.front() == "sub" ? words.back() : words.front(),
                       " total totals totales totaux subtotal sum suma soma somme summe gesamt "
                       "average mean promedio media moyenne mittelwert 合计 总计 小计 平均 ");
    }

    void add(Point place) {
        for (Run* run : {&all_, &sinceTotal_}) {
            *run = {run->sum + place, run->count + 1};
        }
    }

    bool matches(Point place) {
        const auto isNear = [&](Point expected) {
            return squaredLength(place - expected) <= 1e-6 * squaredLength(expected);
        };
        const bool isTotal = std::ranges::any_of(std::array{all_, sinceTotal_}, [&](const Run& run) {
            return run.count > 0 && (isNear(run.sum) || (run.count > 1 && isMean(place, run)));
        });
        sinceTotal_ = isTotal ? Run() : sinceTotal_;
        return isTotal;
    }

private:
    struct Run {
        Point sum;
        double count = 0;
    };

    /// Near places are near their mean, so this must be closer than a sum need be.
    static bool isMean(Point place, const Run& run) {
        return squaredLength(place - 1 / run.count * run.sum) <= 1e-8;
    }

    Run all_;
    Run sinceTotal_;
};

} // namespace quadcover
