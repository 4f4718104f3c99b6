#include "core/methods/baselines/delaunay.h"

#include "core/index/region_rows.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace quadcover {

std::vector<Triangle> triangulate(std::span<const RingView> rings) {
    using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
    // The tag allows edges that cross, as those along a slit do by their rounding.
    using Mesh = CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Default,
                                                            CGAL::Exact_predicates_tag>;

    std::vector<Kernel::Point_2> vertices;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (const RingView& ring : rings) {
        const std::size_t first = vertices.size();
        for (std::size_t i = 0; i < ring.points.size(); ++i) {
            vertices.emplace_back(ring.points[i].x, ring.points[i].y);
            edges.emplace_back(first + i, first + (i + 1) % ring.points.size());
        }
    }
    Mesh mesh;
    mesh.insert_constraints(vertices.begin(), vertices.end(), edges.begin(), edges.end());

    const RegionRows region(rings);
    std::vector<Triangle> triangles;
    for (const auto face : mesh.finite_face_handles()) {
        const auto corner = [&](int i) {
            return Point{face->vertex(i)->point().x(), face->vertex(i)->point().y()};
        };
        if (region.contains(1.0 / 3 * (corner(0) + corner(1) + corner(2)))) {
            triangles.push_back({corner(0), corner(1), corner(2)});
        }
    }
    return triangles;
}

} // namespace quadcover
