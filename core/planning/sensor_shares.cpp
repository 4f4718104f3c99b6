#include "core/planning/sensor_shares.h"

#include "core/base/compensated_sum.h"
#include "core/geometry/power.h"
#include "core/index/region_tree.h"
#include "core/planning/order_two_areas.h"

#include <algorithm>

namespace quadcover {
namespace {

double areaInDisk(const Disk& disk, const RegionTree& region, const Integrator& integrator) {
    CompensatedSum area;
    region.walk([&](const RegionTree::Node& node) {
        const Overlap found = overlap(disk, node.box);
        if (found == Overlap::Contains) {
            area.add(node.area);
        } else if (found == Overlap::Crosses && node.isLeaf()) {
            area.add(integrator.areaInDisk(node.region, node.box, disk));
        }
        return found == Overlap::Crosses;
    });
    return std::max(0.0, area.value());
}

} // namespace

std::vector<SensorShare> sensorShares(const FlatScene& scene, Job& job) {
    const std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    std::vector<SensorShare> shares(scene.disks().size());
    for (const Sheet& sheet : *sheets) {
        const double half = 0.5 / static_cast<double>(sheets->size());
        const std::vector<double> unique = uniqueAreas(sheet, orderTwoAreas(sheet, job, half));
        const RegionTree region(sheet.rings, sheet.integrator);
        std::vector<double> areas(sheet.disks.size());
        job.forEachOf(areas.size(), 256, half, [&](std::size_t disk) {
            areas[disk] = areaInDisk(sheet.disks.all()[disk], region, sheet.integrator);
        });
        for (const auto& [sensor, disk] : sheet.disks.members()) {
            shares[sensor].area += areas[disk];
            shares[sensor].uniqueArea += std::min(unique[disk], areas[disk]);
        }
    }
    job.finish();
    return shares;
}

} // namespace quadcover
