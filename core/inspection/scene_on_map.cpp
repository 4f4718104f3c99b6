#include "core/inspection/scene_on_map.h"

#include "core/geometry/flatten.h"

#include <utility>

namespace quadcover {

PreparedScene prepareForMap(std::shared_ptr<const Region> region, const MapProjection& projection,
                            std::shared_ptr<ProjectionMemo> memo) {
    // A look at a far place must not change the cells.
    const Surface surface = projection.surface();
    const MapProjection own = projection.suits(surface, *region)
                                  ? projection
                                  : MapProjection::forRegion(surface, *region);
    return FlatScene(surface, std::move(region), std::make_shared<std::vector<Disk>>(),
                     own.chartCentre(), std::move(memo))
        .prepared();
}

GapsOnMap::GapsOnMap(const PreparedScene& scene, MapProjection projection,
                     const RunControl& control)
    : projection_(std::move(projection)) {
    Job job(control, 0);
    traced_ = traceGaps(FlatScene::of(scene), job);
}

RingSet GapsOnMap::ringsOf(std::size_t gap) const {
    RingSet rings;
    for (const SheetLoop& part : traced_.boundaries[gap]) {
        const SheetRegion& region = *(*traced_.sheets)[part.sheet].region;
        rings.add(projection_.ringToMap(
            flattened(part.loop, kUsualArcTolerance, region.rings.bounds().longerSide()),
            *region.chart));
    }
    return rings;
}

} // namespace quadcover
