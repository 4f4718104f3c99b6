#include "core/io/assembly.h"

#include "core/geometry/disk_reach.h"
#include "core/geometry/rings.h"
#include "core/io/regions/build_region.h"

#include <algorithm>

namespace quadcover {
namespace {

/// Errs towards yes: it goes by the bounds of the parts.
bool anyReaches(const Scene& scene, bool swapsAxes) {
    std::vector<Box> parts;
    std::ranges::transform(scene.region, std::back_inserter(parts),
                           [](const Polygon& polygon) { return boundsOf(polygon.outline); });
    const Box whole = boundsOf(scene.region);
    return std::ranges::any_of(scene.disks, [&](const Disk& disk) {
        const Point centre = swapsAxes ? Point{disk.centre.y, disk.centre.x} : disk.centre;
        const DiskReach reach({centre, disk.radius}, scene.surface);
        return reach.meets(whole) &&
               std::ranges::any_of(parts, [&](const Box& part) { return reach.meets(part); });
    });
}

std::string missHint(const Scene& scene) {
    if (anyReaches(scene, true)) {
        return Message::tr(
                   "no sensor reaches the region, but some would with their two coordinates "
                   "swapped; if they are, name the right ones with --columns x=...,y=...")
            .text();
    }
    const Box bounds = boundsOf(scene.region);
    return Message::tr("no sensor reaches the region, which runs from %1 to %2 while the first "
                       "sensor is at %3; check for swapped axes, a lost minus sign or a wrong "
                       "coordinate system (--sensors-crs, --crs)")
        .with(bounds.min, bounds.max, scene.disks.front().centre);
}

Surface surfaceOf(const RegionData* region, const SensorFile* sensors,
                  const InputOptions& options) {
    const bool regionSaysEarth = region != nullptr && !region->crs.empty();
    return !options.planar && (regionSaysEarth || (sensors != nullptr && sensors->saysEarth()))
               ? Surface::Earth
               : Surface::Plane;
}

} // namespace

LoadedScene assembleScene(std::optional<RegionData> region, const SensorFile* sensors,
                          const Reading& reading, const Scene* base) {
    LoadedScene loaded;
    Scene& scene = loaded.scene;
    scene = base != nullptr && !region
                ? *base
                : Scene{surfaceOf(region ? &*region : nullptr, sensors, reading.options)};
    const std::string regionCrs = region ? region->crs : "";
    if (region) {
        scene.region = buildRegion(
            std::move(*region), scene.surface, sensors != nullptr ? sensors->crs() : "",
            reading.between(0, 0.5), reading.options.keepsDistricts ? &loaded.districts : nullptr);
    }
    if (sensors != nullptr) {
        sensors->readInto(loaded, regionCrs, reading.between(0.5, 1));
        if (!scene.region.empty() && !scene.disks.empty() && !anyReaches(scene, false)) {
            reading.warnings.push_back(sensors->file().remark(missHint(scene)));
        }
    }
    reading.report(1);
    return loaded;
}

} // namespace quadcover
