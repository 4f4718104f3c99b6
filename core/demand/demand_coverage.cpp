#include "core/demand/demand_coverage.h"

#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "core/boundary/arrangement.h"
#include "core/demand/closed_region.h"
#include "core/demand/demand_measure.h"
#include "quadcover/errors.h"

namespace quadcover {

namespace {

double demandAlong(std::span<const Arc> arcs, const Integrator& integrator, Job& job) {
    return job.sumOf(arcs.size(), 64, 0, [&](std::size_t first, std::size_t end) {
        job.checkpoint();
        CompensatedSum sum;
        for (const Arc& arc : arcs.subspan(first, end - first)) {
            sum.add(integrator.along(arc));
        }
        return sum.value();
    });
}

double regionDemandOf(const FlatScene& scene, const Sheets& sheets, Job& job) {
    std::vector<std::shared_ptr<const SheetRegion>> regions;
    std::ranges::transform(sheets, std::back_inserter(regions), &Sheet::region);
    return *scene.demandCaches().total.get({scene.demand(), regions}, [&] {
        double total = 0;
        for (const Sheet& sheet : sheets) {
            std::vector<Arc> edges;
            for (const RingView& ring : sheet.rings.views()) {
                forEachEdge(ring.points, [&](Point from, Point to) {
                    edges.push_back(Arc::straight(from, to));
                });
            }
            const DemandMeasure measure(*demandOf(scene), sheet);
            total += demandAlong(edges, Integrator(measure), job);
        }
        return std::make_shared<double>(total);
    });
}

/// Green's theorem along the boundary of each level.
void addSpreadDemand(const FlatScene& scene, Coverage& coverage, Job& job) {
    const std::shared_ptr<const Sheets> sheets = scene.sheets(job);
    const DemandData& demand = *demandOf(scene);
    std::vector<double>& levels = coverage.demandAtLeast;
    for (const Sheet& sheet : *sheets) {
        const DemandMeasure measure(demand, sheet);
        const Arrangement arrangement(sheet, static_cast<int>(levels.size()), job, 0);
        for (int level = 1; double& sum : levels) {
            std::vector<Arc> arcs;
            for (const Loop& loop : arrangement.loopsAround({.least = level++})) {
                arcs.insert(arcs.end(), loop.begin(), loop.end());
            }
            if (arcs.empty()) {
                break;
            }
            sum += demandAlong(arcs, Integrator(measure), job);
        }
    }
    const double whole = regionDemandOf(scene, *sheets, job);
    coverage.regionDemand = whole > negligibleDemand(demand) ? whole : 0;
    // Rounding must not leave a level negative, above the one below it, or just short of all.
    for (double ceiling = coverage.regionDemand; double& level : levels) {
        level = isFullyCovered(level, ceiling, scene.surface()) ? ceiling : level;
        ceiling = level = level > negligibleDemand(demand) ? level : 0;
    }
}

void addPointDemand(const FlatScene& scene, Coverage& coverage) {
    const std::shared_ptr<const PointTree> tree = pointsInRegion(scene);
    const std::vector<int> multiplicities = tree->multiplicities(scene.disks());
    std::vector<CompensatedSum> exactly(coverage.demandAtLeast.size() + 1);
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        exactly[std::min(static_cast<std::size_t>(multiplicities[i]), exactly.size() - 1)].add(
            tree->points()[i].value);
    }
    CompensatedSum sum;
    for (std::size_t level = exactly.size(); level-- > 0;) {
        sum.add(exactly[level]);
        (level > 0 ? coverage.demandAtLeast[level - 1] : coverage.regionDemand) = sum.value();
    }
}

} // namespace

const DemandData* demandOf(const FlatScene& scene) {
    if (scene.demand() && DemandData::of(scene.demand()).surface() != scene.surface()) {
        throw InputError(Message::tr("of the scene and its demand, one is on the earth and one on "
                                     "the plane; make both for one surface")
                             .text());
    }
    return scene.demand() ? &DemandData::of(scene.demand()) : nullptr;
}

std::shared_ptr<const PointTree> pointsInRegion(const FlatScene& scene) {
    return scene.demandCaches().points.get(scene.demand(), [&] {
        const std::vector<DemandPoint>& all = demandOf(scene)->points();
        const ClosedRegion region(scene.region(), scene.surface());
        std::vector<DemandPoint> inside;
        for (auto point =
                 std::ranges::lower_bound(all, region.bounds().min.y, {},
                                          [](const DemandPoint& one) { return one.place.y; });
             point != all.end() && point->place.y <= region.bounds().max.y; ++point) {
            if (point->value > 0 && region.contains(point->place)) {
                inside.push_back(*point);
            }
        }
        return std::make_shared<PointTree>(scene.surface(), std::move(inside));
    });
}

void addDemand(const FlatScene& scene, Coverage& coverage, Job& job) {
    if (demandOf(scene) != nullptr) {
        coverage.demandAtLeast.assign(coverage.atLeast.size(), 0);
        if (hasPointDemand(scene)) {
            addPointDemand(scene, coverage);
        } else {
            addSpreadDemand(scene, coverage, job);
        }
        coverage.seconds = job.seconds();
    }
}

} // namespace quadcover
