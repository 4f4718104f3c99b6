#include "core/analysis/sensor_shares.h"

#include "core/analysis/claims.h"
#include "core/geometry/piece_tree.h"
#include "core/geometry/power.h"
#include "core/sheets.h"

#include <algorithm>

namespace quadcover {
namespace {

double groundUnder(const Disk& disk, const PieceTree& ground, const Integrator& integrator) {
    CompensatedSum area;
    ground.walk([&](const PieceTree::Node& node) {
        const Overlap found = overlap(disk, node.box);
        if (found == Overlap::Contains) {
            area.add(node.area);
        } else if (found == Overlap::Crosses && node.isLeaf()) {
            area.add(integrator.areaInDisk(node.piece, node.box, disk));
        }
        return found == Overlap::Crosses;
    });
    return std::max(0.0, area.value());
}

} // namespace

std::vector<SensorShare> sensorShares(std::span<const Sheet> sheets, std::size_t sensors,
                                      Job& job) {
    std::vector<SensorShare> shares(sensors);
    for (const Sheet& sheet : sheets) {
        const double half = 0.5 / static_cast<double>(sheets.size());
        const std::vector<double> unique = uniqueAreas(sheet, claimsOn(sheet, job, half).claims());
        const PieceTree ground(sheet.rings, sheet.integrator);
        std::vector<double> areas(sheet.disks.size());
        job.forEachOf(areas.size(), 256, half, [&](std::size_t disk) {
            areas[disk] = groundUnder(sheet.disks.all()[disk], ground, sheet.integrator);
        });
        for (const auto& [sensor, disk] : sheet.disks.members()) {
            shares[sensor].area += areas[disk];
            shares[sensor].uniqueArea += std::min(unique[disk], areas[disk]);
        }
    }
    job.finish();
    return shares;
}

std::vector<SensorShare> computeSensorShares(const Scene& scene, int threads,
                                             const RunControl& control) {
    Job job(control, threads);
    return sensorShares(exactSheets(scene, job), scene.disks.size(), job);
}

} // namespace quadcover
