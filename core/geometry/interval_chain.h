#pragma once

#include <cstdlib>
#include <map>
#include <vector>

namespace quadcover {

/// A 1-chain on a line: a sum of directed intervals, in which opposite ones cancel.
class IntervalChain {
public:
    void add(double from, double to, int times = 1) {
        steps_[from] += times;
        steps_[to] -= times;
    }

    /// The intervals left over, as (from, to), less those shorter than `least`.
    [[nodiscard]] std::vector<std::pair<double, double>> net(double least) const {
        std::vector<std::pair<double, double>> intervals;
        int times = 0;
        double start = 0;
        for (const auto& [position, step] : steps_) {
            if (step == 0) {
                continue;
            }
            for (int copy = 0; copy < std::abs(times) && position - start > least; ++copy) {
                intervals.emplace_back(times > 0 ? start : position, times > 0 ? position : start);
            }
            times += step;
            start = position;
        }
        return intervals;
    }

private:
    std::map<double, int> steps_;
};

} // namespace quadcover
