#include "core/planning/gap_demand.h"

#include "core/boundary/point_location.h"
#include "core/demand/demand_coverage.h"
#include "core/demand/demand_measure.h"
#include "core/index/box_index.h"
#include "core/index/region_rows.h"

#include <algorithm>
#include <deque>
#include <numbers>
#include <numeric>
#include <utility>

namespace quadcover {
namespace {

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

/// How far from an edge of the region a point on it may come to lie on the sheet.
double edgeSlackOn(const SheetRegion& region) {
    return std::max(2 * region.edgeError, 100 * kTouching);
}

/// Adds each of `points` that lies in a gap on this sheet, and keeps the others.
void locateOnSheet(std::vector<DemandPoint>& points, std::size_t sheet, TracedGaps& traced,
                   Job& job) {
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
        return region.chart->toSheet(point.place);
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

double distanceToArc(Point point, const Arc& arc) {
    if (arc.isStraight()) {
        const Point step = arc.to - arc.from;
        const double along = dot(point - arc.from, step);
        const double fraction = along > 0 ? std::min(1.0, along / squaredLength(step)) : 0;
        return std::sqrt(squaredLength(point - arc.at(fraction)));
    }
    const Point start = arc.from - arc.centre;
    const Point spoke = point - arc.centre;
    const double turn =
        std::atan2(std::copysign(1, arc.sweep) * cross(start, spoke), dot(start, spoke));
    if (turn + (turn < 0 ? 2 * std::numbers::pi : 0) <= std::abs(arc.sweep)) {
        return std::abs(std::sqrt(squaredLength(spoke)) - arc.radius());
    }
    return std::sqrt(std::min(squaredLength(point - arc.from), squaredLength(point - arc.to)));
}

/// Adds each of `points` that is at the boundary of a gap on this sheet to the nearest such gap,
/// and keeps the others.
void addToNearestGaps(std::vector<DemandPoint>& points, std::size_t sheet, TracedGaps& traced) {
    std::vector<std::pair<const Arc*, Gap*>> arcs;
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < traced.gaps.size(); ++i) {
        for (const SheetLoop& part : traced.boundaries[i]) {
            for (const Arc& arc :
                 part.sheet == sheet ? std::span(part.loop) : std::span<const Arc>()) {
                arcs.emplace_back(&arc, &traced.gaps[i]);
                boxes.push_back(arc.bounds());
            }
        }
    }
    const BoxIndex index(boxes);
    const SheetRegion& region = *(*traced.sheets)[sheet].region;
    // On the earth, a circle on a sheet is this far from the true one at the most.
    const double reach = std::max(edgeSlackOn(region),
                                  2 * kExactCircleTolerance * region.rings.bounds().longerSide());
    std::erase_if(points, [&](const DemandPoint& point) {
        const Point place = region.chart->toSheet(point.place);
        double least = reach;
        Gap* nearest = nullptr;
        for (const std::size_t i : index.meeting(Box::around(place, reach))) {
            if (const double distance = distanceToArc(place, *arcs[i].first); distance < least) {
                least = distance;
                nearest = arcs[i].second;
            }
        }
        if (nearest != nullptr) {
            nearest->demand += point.value;
        }
        return nearest != nullptr;
    });
}

/// For an uncovered point with too little room around it to have been traced.
void addGapWithoutArea(const DemandPoint& point, TracedGaps& traced) {
    const Sheets& sheets = *traced.sheets;
    const auto holder = std::ranges::find_if(
        sheets, [&](const Sheet& sheet) { return sheet.region->extentContains(point.place); });
    const auto sheet =
        static_cast<std::size_t>(holder != sheets.end() ? holder - sheets.begin() : 0);
    const SheetRegion& region = *sheets[sheet].region;
    const Box speck = Box::around(region.chart->toSheet(point.place), edgeSlackOn(region));
    Loop loop;
    forEachEdge(speck.corners(),
                [&](Point from, Point to) { loop.push_back(Arc::straight(from, to)); });
    traced.gaps.push_back({0, point.place, point.value});
    traced.boundaries.push_back({{std::move(loop), sheet, speck.area()}});
}

void addPointDemandToGaps(TracedGaps& traced, const FlatScene& scene, Job& job) {
    const std::shared_ptr<const PointTree> tree = pointsInRegion(scene);
    const std::vector<int> multiplicities = tree->multiplicities(scene.disks());
    std::vector<DemandPoint> uncovered;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        if (multiplicities[i] == 0) {
            uncovered.push_back(tree->points()[i]);
        }
    }
    const std::size_t sheets = traced.sheets->size();
    for (std::size_t sheet = 0; sheet < sheets && !uncovered.empty(); ++sheet) {
        locateOnSheet(uncovered, sheet, traced, job);
    }
    // Those that are left lie on an edge or a circle, as far as rounding can tell.
    for (std::size_t sheet = 0; sheet < sheets && !uncovered.empty(); ++sheet) {
        job.checkpoint();
        addToNearestGaps(uncovered, sheet, traced);
    }
    for (std::size_t i = 0; i < uncovered.size() && sheets > 0; ++i) {
        addGapWithoutArea(uncovered[i], traced);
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

void addDemandToGaps(TracedGaps& traced, const FlatScene& scene, Job& job) {
    if (hasPointDemand(scene)) {
        addPointDemandToGaps(traced, scene, job);
    } else {
        addSpreadDemandToGaps(traced, *demandOf(scene), job);
    }
    rankByDemand(traced);
}

} // namespace quadcover
