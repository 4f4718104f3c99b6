#pragma once

#include "core/base/random.h"
#include "core/base/tolerances.h"
#include "quadcover/point.h"

#include <algorithm>
#include <array>
#include <limits>

namespace quadcover {

/// An axis-aligned rectangle. The default one is empty and grows with `include`.
struct Box {
    static constexpr double kInfinity = std::numeric_limits<double>::infinity();

    Point min{kInfinity, kInfinity};
    Point max{-kInfinity, -kInfinity};

    friend constexpr bool operator==(const Box&, const Box&) = default;

    [[nodiscard]] static constexpr Box around(Point centre, double reach) {
        return {centre - Point{reach, reach}, centre + Point{reach, reach}};
    }

    /// Every longitude and latitude.
    [[nodiscard]] static constexpr Box world() { return {{-180, -90}, {180, 90}}; }

    [[nodiscard]] constexpr double width() const { return max.x - min.x; }
    [[nodiscard]] constexpr double height() const { return max.y - min.y; }
    [[nodiscard]] constexpr double longerSide() const { return std::max(width(), height()); }
    [[nodiscard]] constexpr double area() const { return width() * height(); }
    [[nodiscard]] constexpr bool hasArea() const { return min.x < max.x && min.y < max.y; }
    [[nodiscard]] constexpr Point centre() const { return midpoint(min, max); }

    /// Anticlockwise from the lower left.
    [[nodiscard]] constexpr std::array<Point, 4> corners() const {
        return {min, Point{max.x, min.y}, max, Point{min.x, max.y}};
    }

    /// 0 is the lower left quarter, 1 the lower right, 2 the upper left and 3 the upper right.
    /// The four share their sides to the last bit.
    [[nodiscard]] constexpr Box quadrant(unsigned index) const {
        const Point middle = centre();
        const bool right = (index & 1U) != 0;
        const bool upper = (index & 2U) != 0;
        return {{right ? middle.x : min.x, upper ? middle.y : min.y},
                {right ? max.x : middle.x, upper ? max.y : middle.y}};
    }

    [[nodiscard]] constexpr unsigned quadrantOf(Point point) const {
        return (point.x >= centre().x ? 1U : 0U) + (point.y >= centre().y ? 2U : 0U);
    }

    [[nodiscard]] constexpr bool contains(Point point) const {
        return point.x >= min.x && point.x <= max.x && point.y >= min.y && point.y <= max.y;
    }

    [[nodiscard]] constexpr bool meets(const Box& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y &&
               other.min.y <= max.y;
    }

    [[nodiscard]] constexpr Box intersection(const Box& other) const {
        return {{std::max(min.x, other.min.x), std::max(min.y, other.min.y)},
                {std::min(max.x, other.max.x), std::min(max.y, other.max.y)}};
    }

    [[nodiscard]] constexpr Box relativeTo(Point origin) const {
        return {min - origin, max - origin};
    }

    constexpr void include(const Box& other) {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
    }

    constexpr void include(Point point) { include(Box{point, point}); }

    /// The smallest square with the same centre that holds the box.
    [[nodiscard]] constexpr Box enclosingSquare() const {
        Box square = around(centre(), longerSide() / 2);
        square.include(*this); // Rounding may have shaved a side.
        return square;
    }
};

/// A square a little larger than `box`, whose halvings run along no edge and through no vertex of a
/// lattice in it.
constexpr Box offLatticeSquare(const Box& box) {
    return Box::around(box.centre() + kOffLatticeShift * box.longerSide() * Point{1, 1},
                       kOffLatticeMiddle * box.longerSide());
}

/// Uniform over the box.
inline Point randomPointIn(Random& random, const Box& box) {
    return {random.uniform(box.min.x, box.max.x), random.uniform(box.min.y, box.max.y)};
}

} // namespace quadcover
