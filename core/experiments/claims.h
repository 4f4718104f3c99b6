#pragma once

// The kinds of claim that several experiments test.

#include "core/experiments/findings.h"
#include "core/methods/comparison.h"

#include <span>

namespace quadcover {

/// That the paper's method has a lower `quantity` than each of `others`, all at their answers.
[[nodiscard]] Claim claimOfLeast(const std::string& statement, const Comparison& comparison,
                                 double Estimate::* quantity,
                                 std::span<const std::string_view> others,
                                 std::vector<std::string> results);

/// That its relative error is no more than the paper reports.
[[nodiscard]] Claim claimOfError(double reported, const Comparison& comparison,
                                 std::vector<std::string> results);

} // namespace quadcover
