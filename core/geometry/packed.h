#pragma once

#include "core/geometry/box.h"

namespace quadcover {

/// Two numbers worked on together, such as a point's x and y.
using Both [[gnu::vector_size(16)]] = double;

inline Both packed(Point point) {
    return Both{point.x, point.y};
}

inline Point unpacked(Both both) {
    return {both[0], both[1]};
}

/// Box::include in half the instructions, for the loops over every vertex of a coast.
struct PackedBounds {
    Both min = packed(Box().min);
    Both max = packed(Box().max);

    void include(Both point) {
        min = min < point ? min : point;
        max = max > point ? max : point;
    }

    [[nodiscard]] Box box() const { return {unpacked(min), unpacked(max)}; }
};

} // namespace quadcover
