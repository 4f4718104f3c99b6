#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace quadcover {

/// The efforts of a search's steps, which add up to no more than `effort`. The steps of a lesser
/// effort are the first steps of a greater one, so more effort never ends with a worse answer.
inline std::vector<double> effortSteps(double effort) {
    std::vector<double> totals{0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1};
    while (totals.back() < effort) {
        totals.push_back(totals.back() + std::max(1.0, std::floor(totals.back() / 4)));
    }
    std::vector<double> steps;
    for (double before = 0; const double total : totals) {
        if (total <= effort) {
            steps.push_back(total - before);
        }
        before = total;
    }
    return steps;
}

} // namespace quadcover
