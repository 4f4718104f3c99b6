#pragma once

#include "core/base/check.h"
#include "core/base/compensated_sum.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace quadcover {

/// The areas under at least 1..K sensors, summed over leaves.
class AreaSums {
public:
    explicit AreaSums(int levels) : levels_(static_cast<std::size_t>(levels)) {}

    /// Adds `area` to the levels above `from` up to `to`. Those past K are dropped.
    void addArea(int from, int to, double area) {
        QUADCOVER_CHECK(from >= 0 && from <= to && std::isfinite(area));
        const std::size_t end = std::min(static_cast<std::size_t>(to), levels_.size());
        if (from == 0 && end > 0) {
            levels_[end - 1].thisAndBelow.add(area);
            return;
        }
        for (auto level = static_cast<std::size_t>(from); level < end; ++level) {
            levels_[level].thisAlone.add(area);
        }
    }

    void append(const AreaSums& later);

    /// As Coverage::atLeast.
    [[nodiscard]] std::vector<double> atLeast() const;

private:
    struct Level {
        CompensatedSum thisAlone;
        /// Spares a cell of high multiplicity a loop over every level under it.
        CompensatedSum thisAndBelow;
    };

    std::vector<Level> levels_;
};

} // namespace quadcover
