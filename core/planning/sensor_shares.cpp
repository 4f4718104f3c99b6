#include "core/planning/sensor_shares.h"

#include "core/base/compensated_sum.h"
#include "core/demand/demand_coverage.h"
#include "core/demand/demand_measure.h"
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

/// What each disk of a sheet holds of the region, by the integrator's measure.
std::vector<double> measuresOfDisks(const Sheet& sheet, const Integrator& integrator, Job& job,
                                    double progress) {
    const RegionTree region(sheet.rings, integrator);
    std::vector<double> measures(sheet.disks.size());
    job.forEachOf(measures.size(), 256, progress, [&](std::size_t disk) {
        measures[disk] = areaInDisk(sheet.disks.all()[disk], region, integrator);
    });
    return measures;
}

void addSpreadShares(const Sheet& sheet, const DemandData& demand,
                     std::span<const double> uniqueAreas, std::span<SensorShare> shares, Job& job) {
    const DemandMeasure measure(demand, sheet);
    const std::vector<double> unique = uniqueDemands(sheet, demand, uniqueAreas, job);
    const std::vector<double> whole = measuresOfDisks(sheet, Integrator(measure), job, 0);
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        shares[sensor].demand += whole[disk] > negligibleDemand(demand) ? whole[disk] : 0;
        shares[sensor].uniqueDemand += std::min(unique[disk], whole[disk]);
    }
}

void addPointShares(const FlatScene& scene, std::span<SensorShare> shares, Job& job) {
    const std::shared_ptr<const PointTree> tree = pointsInRegion(scene);
    const std::vector<int> multiplicities = tree->multiplicities(scene.disks());
    std::vector<DemandPoint> coveredOnce;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        coveredOnce.insert(coveredOnce.end(), multiplicities[i] == 1 ? 1 : 0, tree->points()[i]);
    }
    const PointTree unique(scene.surface(), std::move(coveredOnce));
    job.forEachOf(shares.size(), 256, 0, [&](std::size_t i) {
        shares[i].demand = tree->demandIn(scene.disks()[i]);
        shares[i].uniqueDemand = std::min(unique.demandIn(scene.disks()[i]), shares[i].demand);
    });
}

} // namespace

std::vector<SensorShare> sensorShares(const FlatScene& scene, Job& job) {
    const std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    std::vector<SensorShare> shares(scene.disks().size());
    for (const Sheet& sheet : *sheets) {
        const double half = 0.5 / static_cast<double>(sheets->size());
        const std::vector<double> unique =
            uniqueAreas(sheet, orderTwoAreas(sheet, sheet.integrator, job, half));
        const std::vector<double> areas = measuresOfDisks(sheet, sheet.integrator, job, half);
        for (const auto& [sensor, disk] : sheet.disks.members()) {
            shares[sensor].area += areas[disk];
            shares[sensor].uniqueArea += std::min(unique[disk], areas[disk]);
        }
        if (scene.demand() && !hasPointDemand(scene)) {
            addSpreadShares(sheet, *demandOf(scene), unique, shares, job);
        }
    }
    if (hasPointDemand(scene)) {
        addPointShares(scene, shares, job);
    }
    job.finish();
    return shares;
}

} // namespace quadcover
