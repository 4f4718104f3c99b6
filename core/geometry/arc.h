#pragma once

#include "core/geometry/box.h"

#include <cmath>

namespace quadcover {

/// A directed circular arc, or a straight segment if its sweep is zero.
struct Arc {
    Point centre;
    Point from;
    Point to;
    /// In radians; positive is anticlockwise.
    double sweep = 0;

    [[nodiscard]] static Arc straight(Point from, Point to) { return {{}, from, to}; }

    [[nodiscard]] bool isStraight() const { return sweep == 0; }
    [[nodiscard]] double radius() const {
        return isStraight() ? 0 : std::sqrt(squaredLength(from - centre));
    }
    [[nodiscard]] double length() const {
        return isStraight() ? std::sqrt(squaredLength(to - from)) : std::abs(sweep) * radius();
    }
    [[nodiscard]] Arc reversed() const { return {centre, to, from, -sweep}; }

    /// Not tight: the ends, with a margin that the sagitta cannot exceed.
    [[nodiscard]] Box bounds() const {
        const double sagitta = isStraight() ? 0 : length() * std::abs(sweep) / 8;
        Box box = Box::around(from, sagitta);
        box.include(Box::around(to, sagitta));
        return box;
    }

    /// The point at a fraction of the way, `outward` radii outside the circle. It is found as an
    /// offset from the start, which keeps the digits of a very flat arc.
    [[nodiscard]] Point at(double fraction, double outward = 0) const {
        if (isStraight()) {
            return from + fraction * (to - from);
        }
        const Point spoke = from - centre;
        const double sine = std::sin(fraction * sweep / 2);
        const double cosine = std::cos(fraction * sweep / 2);
        const Point turn = 2 * sine * (cosine * Point{-spoke.y, spoke.x} - sine * spoke);
        return from + turn + outward * (spoke + turn);
    }
};

} // namespace quadcover
