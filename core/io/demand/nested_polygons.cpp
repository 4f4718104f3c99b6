#include "core/io/demand/nested_polygons.h"

#include "core/index/box_index.h"
#include "core/index/region_rows.h"

namespace quadcover {

std::vector<Nesting> findNestings(std::span<const DemandPolygon> polygons, const Reading& reading) {
    // A district and its country may have been simplified apart.
    constexpr double kLeastShareInside = 0.9;
    std::vector<Box> bounds;
    bounds.reserve(polygons.size());
    for (const DemandPolygon& polygon : polygons) {
        bounds.push_back(boundsOf(polygon.shape));
    }
    const BoxIndex index(bounds);
    std::map<std::size_t, RegionRows> outers;
    std::vector<Nesting> nestings;
    for (std::size_t inner = 0; inner < polygons.size(); ++inner) {
        reading.checkpoint();
        const Point place = interiorPoint(RingSet(polygons[inner].shape));
        const auto holdsIt = [&](std::size_t outer) {
            // Of two that are alike, the later is the repeat.
            if (std::pair(bounds[outer].area(), inner) <= std::pair(bounds[inner].area(), outer) ||
                bounds[outer].intersection(bounds[inner]).area() <
                    kLeastShareInside * bounds[inner].area()) {
                return false;
            }
            if (!outers.contains(outer)) {
                outers.emplace(outer, RegionRows(RingSet(polygons[outer].shape).views()));
            }
            const bool holds = outers.at(outer).contains(place);
            if (holds) {
                nestings.push_back({inner, outer});
            }
            return holds;
        };
        std::ignore = index.anyMeeting({place, place}, holdsIt);
    }
    return nestings;
}

} // namespace quadcover
