#pragma once

#include "core/base/arena.h"
#include "core/base/check.h"
#include "core/geometry/box.h"

#include <cmath>
#include <span>

namespace quadcover {

/// The points where a linear function is not negative.
struct HalfPlane {
    Point gradient;
    double offset = 0;

    [[nodiscard]] constexpr double at(Point point) const { return dot(gradient, point) + offset; }
    /// How far the function strays from its value at the centre of a box.
    [[nodiscard]] double variationOver(const Box& box) const {
        return (std::abs(gradient.x) * box.width() + std::abs(gradient.y) * box.height()) / 2;
    }
    [[nodiscard]] constexpr HalfPlane opposite() const { return {-1 * gradient, -offset}; }
};

/// The part of a ring in `side`. A ring that falls apart stays one chain, joined along the line.
inline std::span<const Point> clip(std::span<const Point> ring, const HalfPlane& side,
                                   Arena& arena) {
    QUADCOVER_CHECK(!ring.empty());
    const std::span<Point> kept = arena.allocate<Point>(ring.size() + ring.size() / 2 + 1);
    std::size_t count = 0;
    Point previous = ring.back();
    double previousValue = side.at(previous);
    for (const Point point : ring) {
        const double value = side.at(point);
        if ((value < 0) != (previousValue < 0)) {
            kept[count++] = previous + previousValue / (previousValue - value) * (point - previous);
        }
        if (value >= 0) {
            kept[count++] = point;
        }
        previous = point;
        previousValue = value;
    }
    return kept.first(count);
}

} // namespace quadcover
