#include "core/planning/zones.h"

#include "core/demand/demand_coverage.h"
#include "core/index/box_index.h"
#include "core/methods/registry.h"
#include "core/planning/border_points.h"
#include "core/surface/disk_bounds.h"
#include "core/surface/scene_limits.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace quadcover {
namespace {

/// On the earth, each within half a turn of Greenwich.
std::vector<Box> boundsOfDisks(const FlatScene& scene) {
    std::vector<Box> boxes;
    boxes.reserve(scene.disks().size());
    for (Disk disk : scene.disks()) {
        disk.centre.x =
            scene.surface() == Surface::Earth ? std::remainder(disk.centre.x, 360) : disk.centre.x;
        boxes.push_back(diskBounds(disk, scene.surface()));
    }
    return boxes;
}

/// In the scene's order.
std::vector<Disk> disksNear(const Box& bounds, const BoxIndex& index, const FlatScene& scene) {
    std::vector<std::size_t> near;
    const int turns = scene.surface() == Surface::Earth ? 2 : 0;
    for (int turn = -turns; turn <= turns && bounds.hasArea(); ++turn) {
        index.forEachMeeting(bounds.relativeTo({360.0 * turn, 0}),
                             [&](std::size_t i) { near.push_back(i); });
    }
    std::ranges::sort(near);
    std::vector<Disk> disks;
    std::transform(near.begin(), std::ranges::unique(near).begin(), std::back_inserter(disks),
                   [&](std::size_t i) { return scene.disks()[i]; });
    return disks;
}

} // namespace

std::vector<Coverage> zoneCoverage(const FlatScene& scene, const std::vector<Region>& zones,
                                   int levels, int threads, const RunControl& control) {
    const Options exact{.levels = levels};
    checkOptions(exact);
    checkDisks(scene.disks(), scene.surface());
    Job job(control, threads);
    const BoxIndex index(boundsOfDisks(scene));
    const RunControl stopOnly{control.stop};
    const std::vector<Demand> demands = hasPointDemand(scene)
                                            ? pointsOfZones(scene, zones, job)
                                            : std::vector(zones.size(), scene.demand());
    std::vector<Coverage> coverages(zones.size());
    job.forEachOf(zones.size(), 1, 1, [&](std::size_t i) {
        Job zoneJob(stopOnly, zones.size() > 1 ? 1 : threads);
        const Scene zone{scene.surface(), zones[i], disksNear(boundsOf(zones[i]), index, scene),
                         demands[i]};
        coverages[i] = measureScene(FlatScene::borrowing(zone), exact, zoneJob);
    });
    job.finish();
    return coverages;
}

} // namespace quadcover
