#include "core/geometry/diameter.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/circulator.h>
// This needs the header above, and does not include it.
#include <CGAL/all_furthest_neighbors_2.h>
#include <CGAL/convex_hull_2.h>

#include <cmath>
#include <iterator>
#include <vector>

namespace quadcover {

double diameter(std::span<const RingView> rings) {
    using Vertex = CGAL::Exact_predicates_inexact_constructions_kernel::Point_2;
    std::vector<Vertex> vertices;
    for (const RingView& ring : rings) {
        for (const Point point : ring.points) {
            vertices.emplace_back(point.x, point.y);
        }
    }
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
