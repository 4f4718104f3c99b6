#include "core/demand/closed_region.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace quadcover {

ClosedRegion::ClosedRegion(const Region& region, Surface surface)
    : rings_(region), rows_(rings_.views()), turns_(surface == Surface::Earth ? 3 : 0),
      margin_(4 * std::numeric_limits<double>::epsilon() *
              std::max({0.0, -rings_.bounds().min.x, -rings_.bounds().min.y, rings_.bounds().max.x,
                        rings_.bounds().max.y})),
      index_(listEdges()) {}

std::vector<Box> ClosedRegion::listEdges() {
    std::vector<Box> boxes;
    for (const RingView& ring : rings_.views()) {
        forEachEdge(ring.points, [&](Point from, Point to) {
            edges_.emplace_back(from, to);
            boxes.push_back(boundsOf(std::array{from, to}));
        });
    }
    return boxes;
}

Box ClosedRegion::bounds() const {
    return {rings_.bounds().min - Point{margin_, margin_},
            rings_.bounds().max + Point{margin_, margin_}};
}

template <class Test>
bool ClosedRegion::atAnyTurn(Point place, double reach, const Test& test) const {
    for (int turn = -turns_; turn <= turns_; ++turn) {
        const Point turned = place + Point{360.0 * turn, 0};
        if (rings_.bounds().meets(Box::around(turned, reach)) && test(turned)) {
            return true;
        }
    }
    return false;
}

bool ClosedRegion::surrounds(Point place) const {
    return atAnyTurn(place, 0, [this](Point point) { return rows_.contains(point); });
}

bool ClosedRegion::hasEdgeWithin(double distance, Point place) const {
    return atAnyTurn(place, distance, [&](Point point) {
        return index_.anyMeeting(Box::around(point, distance), [&](std::size_t i) {
            const Point step = edges_[i].second - edges_[i].first;
            return std::abs(cross(step, point - edges_[i].first)) <=
                   distance * std::sqrt(squaredLength(step));
        });
    });
}

} // namespace quadcover
