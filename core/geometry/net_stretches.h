#pragma once

#include <map>
#include <vector>

namespace quadcover {

/// Adds up directed stretches of one line.
class NetStretches {
public:
    void add(double from, double to, int times = 1) {
        steps_[from] += times;
        steps_[to] -= times;
    }

    /// The stretches left over, as (from, to), less those shorter than `least`.
    [[nodiscard]] std::vector<std::pair<double, double>> net(double least) const {
        std::vector<std::pair<double, double>> stretches;
        int times = 0;
        double start = 0;
        for (const auto& [position, step] : steps_) {
            if (step == 0) {
                continue;
            }
            if (times != 0 && position - start > least) {
                stretches.emplace_back(times > 0 ? start : position, times > 0 ? position : start);
            }
            times += step;
            start = position;
        }
        return stretches;
    }

private:
    std::map<double, int> steps_;
};

} // namespace quadcover
