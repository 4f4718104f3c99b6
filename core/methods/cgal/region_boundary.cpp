#include "core/methods/cgal/region_boundary.h"

#include <CGAL/Arr_curve_data_traits_2.h>
#include <CGAL/Arr_extended_dcel.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>

#include <functional>

namespace quadcover {
namespace {

/// Each edge counts the input edges that lie on it.
using SegmentTraits = CGAL::Arr_segment_traits_2<ExactKernel>;
using CountingTraits = CGAL::Arr_curve_data_traits_2<SegmentTraits, int, std::plus<>>;

struct FaceState {
    bool isReached = false;
    bool isInside = false;
};

using EdgeArrangement =
    CGAL::Arrangement_2<CountingTraits, CGAL::Arr_face_extended_dcel<CountingTraits, FaceState>>;

/// Spreads from the unbounded face, changing sides at every edge with an odd count.
void markInside(EdgeArrangement& arrangement) {
    std::vector<EdgeArrangement::Face_handle> pending{arrangement.unbounded_face()};
    pending.front()->data().isReached = true;
    while (!pending.empty()) {
        const EdgeArrangement::Face_handle face = pending.back();
        pending.pop_back();
        const auto spreadAcross = [&](EdgeArrangement::Ccb_halfedge_circulator first) {
            auto edge = first;
            do {
                const EdgeArrangement::Face_handle neighbour = edge->twin()->face();
                if (!neighbour->data().isReached) {
                    const bool isOdd = edge->curve().data() % 2 != 0;
                    neighbour->set_data({true, face->data().isInside != isOdd});
                    pending.push_back(neighbour);
                }
            } while (++edge != first);
        };
        std::for_each(face->outer_ccbs_begin(), face->outer_ccbs_end(), spreadAcross);
        std::for_each(face->inner_ccbs_begin(), face->inner_ccbs_end(), spreadAcross);
    }
}

} // namespace

std::vector<ExactKernel::Segment_2> regionBoundary(std::span<const RingView> rings) {
    std::vector<CountingTraits::X_monotone_curve_2> edges;
    for (const RingView& ring : rings) {
        Point previous = ring.points.back();
        for (const Point point : ring.points) {
            if (point != previous) {
                const ExactKernel::Point_2 from(previous.x, previous.y);
                const ExactKernel::Point_2 to(point.x, point.y);
                edges.emplace_back(SegmentTraits::X_monotone_curve_2(from, to), 1);
            }
            previous = point;
        }
    }
    EdgeArrangement arrangement;
    CGAL::insert(arrangement, edges.begin(), edges.end());
    markInside(arrangement);

    std::vector<ExactKernel::Segment_2> boundary;
    for (const auto edge : arrangement.halfedge_handles()) {
        if (edge->face()->data().isInside && !edge->twin()->face()->data().isInside) {
            boundary.emplace_back(edge->source()->point(), edge->target()->point());
        }
    }
    return boundary;
}

} // namespace quadcover
