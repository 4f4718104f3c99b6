#include "core/geometry/diameter.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/circulator.h>
// This needs the header above, and does not include it.
#include <CGAL/all_furthest_neighbors_2.h>
#include <CGAL/convex_hull_2.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <vector>

namespace quadcover {

namespace {

Point farthestFrom(Point origin, std::span<const RingView> rings) {
    Point farthest = origin;
    double most = 0;
    for (const RingView& ring : rings) {
        for (const Point point : ring.points) {
            if (const double distance = squaredLength(point - origin); distance > most) {
                most = distance;
                farthest = point;
            }
        }
    }
    return farthest;
}

/// Leaves out those too near the middle to end a chord as long as one that is quickly found. Of a
/// coast, few are left.
std::vector<Point> outlyingVertices(std::span<const RingView> rings) {
    if (rings.empty()) {
        return {};
    }
    const Point one = farthestFrom(rings.front().points.front(), rings);
    const Point other = farthestFrom(one, rings);
    const Point middle = midpoint(one, other);
    const double nearest =
        std::max(0.0, 0.999 * std::sqrt(squaredLength(other - one)) -
                          std::sqrt(squaredLength(farthestFrom(middle, rings) - middle)));
    std::vector<Point> outlying;
    for (const RingView& ring : rings) {
        std::ranges::copy_if(ring.points, std::back_inserter(outlying), [&](Point point) {
            return squaredLength(point - middle) >= nearest * nearest;
        });
    }
    return outlying;
}

} // namespace

double diameter(std::span<const RingView> rings) {
    using Vertex = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;
    std::vector<Vertex> vertices;
    std::ranges::transform(outlyingVertices(rings), std::back_inserter(vertices),
                           [](Point point) { return Vertex(point.x, point.y); });
    std::vector<Vertex> hull;
    CGAL::convex_hull_2(vertices.begin(), vertices.end(), std::back_inserter(hull));
    if (hull.size() < 3) {
        return hull.empty() ? 0 : std::sqrt(CGAL::squared_distance(hull.front(), hull.back()));
    }

    std::vector<int> furthest;
    CGAL::all_furthest_neighbors_2(hull.begin(), hull.end(), std::back_inserter(furthest));
    double squared = 0;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const Vertex& opposite = hull[static_cast<std::size_t>(furthest[i])];
        squared = std::max(squared, CGAL::squared_distance(hull[i], opposite));
    }
    return std::sqrt(squared);
}

} // namespace quadcover
