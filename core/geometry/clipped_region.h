#pragma once

#include "core/base/arena.h"
#include "core/geometry/rings.h"

#include <array>
#include <cstdint>
#include <span>

namespace quadcover {

/// The part of a region inside a box, as a sum of signed shapes: `winding` times the whole box,
/// plus the rings. Cutting leaves pairs of edges that run to and fro along the box's sides; they
/// enclose nothing, so no area needs them removed.
struct ClippedRegion {
    /// Each has an edge that passes through the inside of the box.
    std::span<const RingView> rings;
    int winding = 0;

    [[nodiscard]] bool isEmpty() const { return rings.empty() && winding <= 0; }
    [[nodiscard]] bool fillsBox() const { return rings.empty() && winding > 0; }
    [[nodiscard]] std::size_t vertexCount() const;
    /// For a point inside the box.
    [[nodiscard]] bool contains(Point point) const;
};

enum class Axis : std::uint8_t { X, Y };

/// Whether the edge from `a` to `b` lies on a side of `box`.
constexpr bool runsAlongSide(Point a, Point b, const Box& box) {
    return (a.x == b.x && (a.x == box.min.x || a.x == box.max.x)) ||
           (a.y == b.y && (a.y == box.min.y || a.y == box.max.y));
}

/// Clips whole rings to any box.
[[nodiscard]] ClippedRegion clipToBox(std::span<const RingView> rings, const Box& box,
                                      Arena& arena);

/// The clipped region as plain rings, with the box among them as often as it winds.
[[nodiscard]] std::vector<Ring> ringsOf(const ClippedRegion& region, const Box& box);

/// The lower and the upper half of `box` along `axis`.
[[nodiscard]] std::array<Box, 2> halves(const Box& box, Axis axis);

/// The parts in halves(box, axis). A ring that needs no cut is shared, not copied.
[[nodiscard]] std::array<ClippedRegion, 2> halve(const ClippedRegion& region, const Box& box,
                                                 Axis axis, Arena& arena);

/// The parts in the quadrants of `box`, in their order.
[[nodiscard]] std::array<ClippedRegion, 4> quarter(const ClippedRegion& region, const Box& box,
                                                   Arena& arena);

} // namespace quadcover
