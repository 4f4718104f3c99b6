#include "core/geometry/rings.h"

#include <algorithm>

namespace quadcover {

double signedArea(std::span<const Point> ring) {
    double twiceArea = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        // Against the edge and not the next vertex: nearly parallel long vectors would cancel.
        twiceArea += cross(ring[i - 1] - ring[0], ring[i] - ring[i - 1]);
    }
    return twiceArea / 2;
}

Box boundsOf(std::span<const Point> points) {
    Box bounds;
    for (const Point point : points) {
        bounds.include(point);
    }
    return bounds;
}

Box boundsOf(const Region& region) {
    Box bounds;
    for (const Polygon& polygon : region) {
        if (polygon.outline.size() >= 3) {
            bounds.include(boundsOf(polygon.outline));
        }
    }
    return bounds;
}

RingSet::RingSet(const Region& region, Point origin, double scale) {
    const auto addOriented = [&](Ring ring, bool anticlockwise) {
        for (Point& point : ring) {
            point = scale * (point - origin);
        }
        if ((signedArea(ring) > 0) != anticlockwise) {
            std::ranges::reverse(ring);
        }
        add(std::move(ring));
    };
    rings_.reserve(region.size());
    views_.reserve(region.size());
    for (const Polygon& polygon : region) {
        addOriented(polygon.outline, true);
        for (const Ring& hole : polygon.holes) {
            addOriented(hole, false);
        }
    }
}

void RingSet::add(Ring ring) {
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    if (ring.size() < 3) {
        return;
    }
    const Ring& kept = rings_.emplace_back(std::move(ring));
    views_.push_back({kept, boundsOf(kept)});
    bounds_.include(views_.back().bounds);
}

} // namespace quadcover
