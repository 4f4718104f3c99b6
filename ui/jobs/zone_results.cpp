#include "ui/jobs/zone_results.h"

#include "core/index/region_rows.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

ZoneShapes::ZoneShapes(const Districts& districts, const QString& field,
                       const MapProjection& projection, const std::stop_token& stop)
    : zones(zonesBy(field.toStdString(), districts, projection.surface(), {stop})) {
    for (const Region& region : zones.regions) {
        rings.push_back(projection.toMap(RingSet(region)));
    }
}

ZoneResults::ZoneResults(std::shared_ptr<const ZoneShapes> itsShapes, const Snapshot& scene,
                         const std::stop_token& stop)
    : shapes(std::move(itsShapes)),
      coverages(scene.prepared().zoneCoverage(shapes->zones.regions, 1, 0, {stop})) {}

} // namespace quadcover
