#pragma once

#include "core/geometry/rings.h"

#include <algorithm>
#include <string>

namespace quadcover {

/// The geometry of one feature as its file has it: coordinates are finite, but polygons may be
/// invalid or overlap.
struct Shapes {
    Region polygons{};
    std::vector<Ring> lines{};
    std::vector<Point> points{};
    /// In any form that PROJ knows, where the geometry names a system of its own.
    std::string crs{};

    [[nodiscard]] bool hasExtent() const { return !polygons.empty() || !lines.empty(); }
    [[nodiscard]] bool isEmpty() const { return !hasExtent() && points.empty(); }
};

/// Calls visit(ring) for every ring and every line of a Shapes, constant or not.
template <class AnyShapes, class Visit>
void forEachChain(AnyShapes& shapes, const Visit& visit) {
    for (auto& polygon : shapes.polygons) {
        visit(polygon.outline);
        std::ranges::for_each(polygon.holes, visit);
    }
    std::ranges::for_each(shapes.lines, visit);
}

[[nodiscard]] inline Box boundsOfShapes(const Shapes& shapes) {
    Box bounds = boundsOf(shapes.points);
    forEachChain(shapes, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
    return bounds;
}

/// The first ring is the outline. Empty rings are left out.
inline void addPolygon(std::vector<Ring> rings, Shapes& shapes) {
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    if (!rings.empty()) {
        Ring outline = std::move(rings.front());
        rings.erase(rings.begin());
        shapes.polygons.push_back({std::move(outline), std::move(rings)});
    }
}

} // namespace quadcover
