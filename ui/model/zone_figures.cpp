#include "ui/model/zone_figures.h"

#include "core/geometry/region_rows.h"
#include "core/planning.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

ZoneShapes::ZoneShapes(const Districts& districts, const QString& field,
                       const Projection& projection, const std::stop_token& stop)
    : zones(zonesBy(field.toStdString(), districts, projection.surface(), {stop})) {
    for (const Region& region : zones.regions) {
        rings.push_back(projection.toMap(RingSet(region)));
        const auto largest = std::ranges::max_element(
            region, {}, [](const Polygon& part) { return std::abs(signedArea(part.outline)); });
        const RingSet part(region.empty() ? Region() : Region{*largest});
        labelPlaces.push_back(region.empty() ? Point() : projection.toMap(wellInside(part)));
        labelRooms.push_back(projection.toMap(part).bounds().width());
    }
}

ZoneFigures::ZoneFigures(std::shared_ptr<const ZoneShapes> itsShapes, const Snapshot& scene,
                         const std::stop_token& stop)
    : shapes(std::move(itsShapes)),
      coverages(computeZoneCoverage({scene.projection.surface(), {}, scene.sensors->disks()},
                                    shapes->zones.regions, 1, 0, {stop})) {}

} // namespace quadcover
