#include "core/io/shapes/box_index.h"

#include <algorithm>

namespace quadcover {
namespace {

bool holdsAPoint(const Box& box) {
    return box.min.x <= box.max.x && box.min.y <= box.max.y;
}

} // namespace

BoxIndex::BoxIndex(std::span<const Box> boxes)
    : tree_(GEOSSTRtree_create_r(geos_.context(), 10)), positions_(boxes.size()) {
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        positions_[i] = i;
        if (holdsAPoint(boxes[i])) {
            // The tree copies the bounds of the geometry, and keeps no more of it.
            GEOSSTRtree_insert_r(geos_.context(), tree_,
                                 geos_.line({boxes[i].min, boxes[i].max}).get(), &positions_[i]);
        }
    }
}

BoxIndex::~BoxIndex() {
    GEOSSTRtree_destroy_r(geos_.context(), tree_);
}

std::vector<std::size_t> BoxIndex::meeting(const Box& box) const {
    std::vector<std::size_t> found;
    if (holdsAPoint(box)) {
        GEOSSTRtree_query_r(
            geos_.context(), tree_, geos_.line({box.min, box.max}).get(),
            [](void* position, void* all) {
                static_cast<std::vector<std::size_t>*>(all)->push_back(
                    *static_cast<std::size_t*>(position));
            },
            &found);
    }
    std::ranges::sort(found);
    return found;
}

} // namespace quadcover
