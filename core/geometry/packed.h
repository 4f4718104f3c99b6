#pragma once

#include "core/geometry/box.h"

namespace quadcover {

/// Two numbers worked on together, such as a point's x and y.
using Double2 [[gnu::vector_size(16)]] = double;

inline Double2 packed(Point point) {
    return Double2{point.x, point.y};
}

inline Point unpacked(Double2 both) {
    return {both[0], both[1]};
}

/// Box::include in half the instructions, for the loops over every vertex of a coast.
struct PackedBounds {
    Double2 min = packed(Box().min);
    Double2 max = packed(Box().max);

    void include(Double2 point) {
        min = min < point ? min : point;
        max = max > point ? max : point;
    }

    [[nodiscard]] Box box() const { return {unpacked(min), unpacked(max)}; }
};

} // namespace quadcover
