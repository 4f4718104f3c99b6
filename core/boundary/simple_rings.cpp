#include "core/boundary/simple_rings.h"

#include "core/index/region_rows.h"

#include <algorithm>
#include <utility>

namespace quadcover {

void RingSplitter::add(Point point, bool mayRepeat) {
    if (mayRepeat) {
        std::size_t& position =
            positions_.try_emplace({point.x, point.y}, ring_.size()).first->second;
        if (position < ring_.size() && ring_[position] == point) {
            rings_.emplace_back(ring_.begin() + static_cast<std::ptrdiff_t>(position), ring_.end());
            ring_.resize(position);
        }
        position = ring_.size();
    }
    ring_.push_back(point);
}

Region polygonsFromRings(std::vector<Ring> rings) {
    Region polygons;
    std::vector<Ring> holes;
    for (Ring& ring : rings) {
        ring.erase(std::ranges::unique(ring).begin(), ring.end());
        if (const double area = signedArea(ring); area > 0) {
            polygons.push_back({std::move(ring)});
        } else if (area < 0) {
            holes.push_back(std::move(ring));
        }
    }
    for (Polygon& polygon : polygons) {
        if (polygons.size() == 1) {
            polygon.holes = std::exchange(holes, {});
            break;
        }
        const RegionRows inside(std::array{RingView{polygon.outline, boundsOf(polygon.outline)}});
        std::ranges::copy_if(holes, std::back_inserter(polygon.holes), [&](const Ring& hole) {
            return inside.contains(midpoint(hole[0], hole[1]));
        });
    }
    return polygons;
}

} // namespace quadcover
