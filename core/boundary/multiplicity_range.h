#pragma once

#include <compare>
#include <limits>

namespace quadcover {

/// The places under at least `least` sensors and fewer than `beyond`.
struct MultiplicityRange {
    static constexpr int kUnbounded = std::numeric_limits<int>::max();

    int least = 1;
    int beyond = kUnbounded;

    friend auto operator<=>(const MultiplicityRange&, const MultiplicityRange&) = default;

    [[nodiscard]] bool holds(int multiplicity) const {
        return multiplicity >= least && multiplicity < beyond;
    }

    /// The K up to which multiplicities must be told apart.
    [[nodiscard]] int levels() const { return beyond == kUnbounded ? least : beyond; }
};

constexpr MultiplicityRange kUncovered{0, 1};

} // namespace quadcover
