#include "core/geometry/disk_reach.h"
#include "core/planning.h"
#include "core/sheets.h"

#include <vector>

namespace quadcover {

std::vector<Coverage> computeZoneCoverage(const Scene& scene, const std::vector<Region>& zones,
                                          int levels, int threads, const RunControl& control) {
    validate({.levels = levels});
    checkDisks(scene.disks, scene.surface);
    Job job(control, threads);
    std::vector<DiskReach> reaches;
    reaches.reserve(scene.disks.size());
    for (const Disk& disk : scene.disks) {
        reaches.emplace_back(disk, scene.surface);
    }
    std::vector<Coverage> coverages(zones.size());
    job.forEachOf(zones.size(), 1, 1, [&](std::size_t zone) {
        Scene part{scene.surface, zones[zone]};
        const Box bounds = boundsOf(part.region);
        for (std::size_t i = 0; i < reaches.size(); ++i) {
            if (reaches[i].meets(bounds)) {
                part.disks.push_back(scene.disks[i]);
            }
        }
        coverages[zone] = computeCoverage(
            part, {.levels = levels, .threads = zones.size() > 1 ? 1 : threads}, {control.stop});
    });
    job.finish();
    return coverages;
}

} // namespace quadcover
