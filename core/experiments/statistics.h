#pragma once

#include <span>
#include <vector>

namespace quadcover {

struct TestResult {
    double statistic = 0;
    double p = 1;
};

/// Friedman's χ², corrected for ties. Each block holds one value for each treatment.
/// Where every block is all ties, nothing differs and p is 1.
[[nodiscard]] TestResult friedmanTest(const std::vector<std::vector<double>>& blocks);

/// Wilcoxon's two-sided signed-rank test; the statistic is the smaller rank sum. Equal pairs are
/// dropped. p is exact for up to 50 pairs with no zeros or ties, and otherwise from the normal
/// distribution with the correction for ties and none for continuity.
[[nodiscard]] TestResult wilcoxonTest(std::span<const double> first,
                                      std::span<const double> second);

} // namespace quadcover
