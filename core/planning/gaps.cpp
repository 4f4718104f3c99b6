#include "core/planning/gaps.h"

#include "core/boundary/point_location.h"
#include "core/demand/demand_coverage.h"
#include "core/demand/demand_measure.h"
#include "core/index/region_rows.h"

#include <algorithm>
#include <deque>
#include <numbers>
#include <numeric>
#include <utility>

namespace quadcover {
namespace {

/// A gap below this fraction of the region is rounding. It is less than kNegligibleArea because
/// each gap is measured from a point of its own, not as a difference of large areas.
constexpr double kLeastGap = 1e-15;

Gap gapOf(const Face& face, std::span<const Sheet> sheets) {
    double area = 0;
    std::vector<const Loop*> onFirstSheet;
    for (const SheetLoop& part : face) {
        area += areaOf(part.loop, sheets[part.sheet].integrator);
        if (part.sheet == face.front().sheet) {
            onFirstSheet.push_back(&part.loop);
        }
    }
    const Point place =
        sheets[face.front().sheet].region->chart->toScene(interiorPoint(onFirstSheet));
    return {area, place};
}

void addSpreadDemandToGaps(TracedGaps& traced, const DemandData& demand, Job& job) {
    std::deque<DemandMeasure> measures;
    for (const Sheet& sheet : *traced.sheets) {
        measures.emplace_back(demand, sheet);
    }
    job.forEachOf(traced.gaps.size(), 16, 0, [&](std::size_t i) {
        double sum = 0;
        for (const SheetLoop& part : traced.boundaries[i]) {
            sum += areaOf(part.loop, Integrator(measures[part.sheet]));
        }
        traced.gaps[i].demand = sum > negligibleDemand(demand) ? sum : 0;
    });
}

/// Adds each of `points` that lies in a gap on this sheet, once moved by `nudge`, and keeps the
/// others.
void locateOnSheet(std::vector<DemandPoint>& points, std::size_t sheet, Point nudge,
                   TracedGaps& traced, Job& job) {
    std::vector<std::pair<const SheetLoop*, Gap*>> outer;
    for (std::size_t i = 0; i < traced.gaps.size(); ++i) {
        for (const SheetLoop& part : traced.boundaries[i]) {
            if (part.sheet == sheet && part.planarArea > 0) {
                outer.emplace_back(&part, &traced.gaps[i]);
            }
        }
    }
    std::ranges::stable_sort(outer, {}, [](const auto& entry) { return entry.first->planarArea; });
    std::vector<const Loop*> loops;
    std::ranges::transform(outer, std::back_inserter(loops),
                           [](const auto& entry) { return &entry.first->loop; });
    const SheetRegion& region = *(*traced.sheets)[sheet].region;
    const RegionRows rows(region.rings.views());
    std::vector<Point> places;
    std::ranges::transform(points, std::back_inserter(places), [&](const DemandPoint& point) {
        return region.chart->toSheet(point.place) +
               std::max(2 * region.edgeError, 100 * kTouching) * nudge;
    });
    const std::vector<std::size_t> found = firstLoopsAround(places, loops, job);
    std::vector<DemandPoint> left;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (found[i] != kNoLoop && rows.contains(places[i])) {
            outer[found[i]].second->demand += points[i].value;
        } else {
            left.push_back(points[i]);
        }
    }
    points = std::move(left);
}

void addPointDemandToGaps(TracedGaps& traced, const FlatScene& scene, Job& job) {
    const std::shared_ptr<const PointTree> tree = pointsInRegion(scene);
    const std::vector<int> multiplicities = tree->multiplicities(scene.disks());
    std::vector<DemandPoint> uncovered;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        uncovered.insert(uncovered.end(), multiplicities[i] == 0 ? 1 : 0, tree->points()[i]);
    }
    // A point on the region's edge is tried a little to each side. The golden angle spreads the
    // tries.
    constexpr int kTries = 32;
    for (int i = 0; i < kTries && !uncovered.empty(); ++i) {
        const double angle = i * std::numbers::pi * (3 - std::sqrt(5.0));
        for (std::size_t sheet = 0; sheet < traced.sheets->size(); ++sheet) {
            locateOnSheet(uncovered, sheet, i * Point{std::cos(angle), std::sin(angle)}, traced,
                          job);
        }
    }
}

void rankByDemand(TracedGaps& traced) {
    std::vector<std::size_t> order(traced.gaps.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return -traced.gaps[i].demand; });
    TracedGaps ranked{traced.sheets};
    for (const std::size_t i : order) {
        ranked.gaps.push_back(traced.gaps[i]);
        ranked.boundaries.push_back(std::move(traced.boundaries[i]));
    }
    traced = std::move(ranked);
}

} // namespace

TracedGaps traceGaps(const FlatScene& scene, Job& job) {
    TracedGaps traced{scene.noded().sheets(job)};
    const Sheets& sheets = *traced.sheets;
    std::vector<Face> faces =
        SceneArrangement(sheets, kUncovered.levels(), job, 0.8).facesIn(kUncovered, job);
    std::vector<std::pair<Gap, Face*>> found(faces.size());
    job.forEachOf(faces.size(), 256, 0.2,
                  [&](std::size_t i) { found[i] = {gapOf(faces[i], sheets), &faces[i]}; });
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return -entry.first.area; });
    const double least = kLeastGap * areaOf(sheets);
    for (const auto& [gap, face] : found) {
        if (gap.area > least) {
            traced.gaps.push_back(gap);
            traced.boundaries.push_back(std::move(*face));
        }
    }
    if (const DemandData* demand = demandOf(scene)) {
        hasPointDemand(scene) ? addPointDemandToGaps(traced, scene, job)
                              : addSpreadDemandToGaps(traced, *demand, job);
        rankByDemand(traced);
    }
    job.finish();
    return traced;
}

} // namespace quadcover
