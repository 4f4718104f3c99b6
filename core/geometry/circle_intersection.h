#pragma once

#include "quadcover/scene.h"

#include <cstdint>

namespace quadcover {

/// How two circles meet.
struct CircleIntersection {
    enum class Kind : std::uint8_t { None, Touch, Cross };

    Kind kind = Kind::None;
    /// Unless they cross: whether the smaller lies inside the larger.
    bool isNested = false;
    /// Where the smaller circle, going anticlockwise, enters and leaves the larger disk. The larger
    /// circle enters the smaller disk at `exit`. For a touch, both are its point.
    Point entry{};
    Point exit{};
};

/// Always ask with the same circle first, so that both get the very same points. Circles that
/// barely cross touch, as for relationOf.
[[nodiscard]] CircleIntersection intersectCircles(const Disk& smaller, const Disk& larger);

} // namespace quadcover
