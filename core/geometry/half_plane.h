#pragma once

#include "core/base/arena.h"
#include "core/base/check.h"
#include "core/geometry/box.h"

#include <array>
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

/// clip() without branches, because where a short ring crosses cannot be predicted.
inline std::span<const Point> clipShortRing(std::span<const Point> ring, const HalfPlane& side,
                                            Arena& arena) {
    QUADCOVER_CHECK(!ring.empty());
    const std::span<Point> kept = arena.allocate<Point>(ring.size() + ring.size() / 2 + 2);
    std::size_t count = 0;
    Point previous = ring.back();
    double previousValue = side.at(previous);
    for (const Point point : ring) {
        const double value = side.at(point);
        const auto isOutside = static_cast<std::size_t>(value < 0);
        // Not a number where the edge is parallel to the line, but then overwritten.
        kept[count] = previous + previousValue / (previousValue - value) * (point - previous);
        kept[count += isOutside ^ static_cast<std::size_t>(previousValue < 0)] = point;
        count += 1 - isOutside;
        previous = point;
        previousValue = value;
    }
    return kept.first(count);
}

/// A ring relative to `origin`, less the vertices that matter to no point of `window`: those whose
/// triangle with their neighbours lies beyond one of its sides.
inline std::span<const Point> shortcutOutside(std::span<const Point> ring, Point origin,
                                              const Box& window, Arena& arena) {
    const std::span<Point> kept = arena.allocate<Point>(ring.size());
    const auto sidesBeyond = [&](Point point) {
        return (point.x < window.min.x ? 1U : 0U) | (point.x > window.max.x ? 2U : 0U) |
               (point.y < window.min.y ? 4U : 0U) | (point.y > window.max.y ? 8U : 0U);
    };
    std::size_t count = 0;
    unsigned before = 0;
    unsigned own = 0;
    for (const Point vertex : ring) {
        const Point point = vertex - origin;
        const unsigned next = sidesBeyond(point);
        const bool isNeedless = (before & own & next) != 0;
        count -= isNeedless ? 1 : 0;
        kept[count++] = point;
        before = isNeedless ? before : own;
        own = next;
    }
    return kept.first(count);
}

/// clipShortRing() to both sides at once, the inside first.
inline std::array<std::span<const Point>, 2> splitRing(std::span<const Point> ring,
                                                       const HalfPlane& side, Arena& arena) {
    QUADCOVER_CHECK(!ring.empty());
    const std::size_t capacity = ring.size() + ring.size() / 2 + 2;
    const std::span<Point> parts = arena.allocate<Point>(2 * capacity);
    std::size_t inside = 0;
    std::size_t outside = capacity;
    Point previous = ring.back();
    double previousValue = side.at(previous);
    for (const Point point : ring) {
        const double value = side.at(point);
        const auto isOutside = static_cast<std::size_t>(value < 0);
        const std::size_t crosses = isOutside ^ static_cast<std::size_t>(previousValue < 0);
        // Not a number where the edge is parallel to the line, but then overwritten.
        parts[inside] = parts[outside] =
            previous + previousValue / (previousValue - value) * (point - previous);
        parts[inside += crosses] = parts[outside += crosses] = point;
        inside += 1 - isOutside;
        outside += isOutside;
        previous = point;
        previousValue = value;
    }
    return {parts.first(inside), parts.subspan(capacity, outside - capacity)};
}

} // namespace quadcover
