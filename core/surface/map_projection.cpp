#include "core/surface/map_projection.h"

#include "core/base/job.h"
#include "core/surface/distance.h"
#include "core/surface/earth/footprint.h"
#include "core/surface/earth/geodesic_cap.h"
#include "core/surface/earth/project_ring.h"

#include <algorithm>

namespace quadcover {
namespace {

/// Wide enough for any continent, and for the United States with Alaska and Hawaii.
constexpr double kWidestChartView = 70 * kRadiansPerDegree;
/// Sixty centimetres.
constexpr double kDrawingTolerance = 1e-7;

std::vector<RingView> outlinesOf(const Region& region) {
    std::vector<RingView> outlines;
    for (const Polygon& polygon : region) {
        outlines.push_back({polygon.outline, boundsOf(polygon.outline)});
    }
    return outlines;
}

std::optional<Cap> footprintOf(const Region& region) {
    return boundsOf(region).hasArea() ? std::optional(boundingCap(outlinesOf(region)))
                                      : std::nullopt;
}

/// As the methods choose it, where no vast disk is in the way.
Vector3 chartCentreOf(const Region& region, const Cap& footprint) {
    return chooseChartCentre(footprint, {}, northUpCentre(outlinesOf(region), footprint))
        .value_or(footprint.centre);
}

void addOnChart(std::span<const RingView> lonLat, const EarthChart& chart, RingSet& rings,
                ProjectionMemo* memo = nullptr) {
    const RunControl control;
    Job job(control, 1);
    for (Ring& ring : projectRings(lonLat, chart, kDrawingTolerance, job, memo)) {
        rings.add(std::move(ring));
    }
}

MapDisk diskOfRings(std::vector<Ring> rings) {
    const Box bounds = boundsOf(rings.front());
    return {bounds.centre(), 0.5 * (bounds.max - bounds.min),
            std::make_shared<std::vector<Ring>>(std::move(rings))};
}

/// A disk that holds the chart's antipode covers all of the map but a round hole.
MapDisk diskAroundAntipode(const Cap& cap, const EarthChart& chart) {
    const Disk hole = chart.project(Cap{-1 * cap.centre, std::numbers::pi - cap.radius});

    Ring rim;
    for (int i = 0; i < 720; ++i) {
        const double angle = -i * std::numbers::pi / 360;
        rim.push_back(hole.centre + hole.radius * Point{std::cos(angle), std::sin(angle)});
    }
    return diskOfRings({ringAround(Box::around({}, 1e6)), rim});
}

/// The rim in longitude and latitude, closed over the poles that the cap holds.
MapDisk diskOnWorldMap(const Cap& cap) {
    constexpr int kSteps = 256;
    const Compass compass(cap.centre);
    Ring rim;
    for (int i = 0; i <= kSteps; ++i) {
        Point point = toLonLat(compass.travel(-2 * std::numbers::pi * i / kSteps, cap.radius));
        point.x =
            rim.empty() ? point.x : rim.back().x + std::remainder(point.x - rim.back().x, 360);
        rim.push_back(point);
    }
    const double turn = rim.back().x - rim.front().x;
    if (std::abs(turn) > 180) {
        const double pole = std::copysign(90, turn);
        rim.insert(rim.end(), {{rim.back().x, pole}, {rim.front().x, pole}});
    } else if (signedArea(rim) <= 0 && cap.radius > 1) {
        return diskOfRings(
            {ringAround(Box::world().relativeTo({-boundsOf(rim).centre().x, 0})), rim});
    }
    return diskOfRings({rim});
}

MapDisk shiftedEast(MapDisk disk, double degrees) {
    disk.centre.x += degrees;
    if (disk.rings && degrees != 0) {
        std::vector<Ring> rings = *disk.rings;
        for (Ring& ring : rings) {
            std::ranges::for_each(ring, [&](Point& point) { point.x += degrees; });
        }
        disk.rings = std::make_shared<std::vector<Ring>>(std::move(rings));
    }
    return disk;
}

bool showsOnWorldMap(const Box& bounds, double shift) {
    return bounds.max.x + shift > -180 && bounds.min.x + shift < 180;
}

} // namespace

MapProjection MapProjection::forRegion(Surface surface, const Region& region) {
    MapProjection projection;
    if (surface == Surface::Earth) {
        projection.kind_ = Kind::World;
        if (const std::optional<Cap> cap = footprintOf(region);
            cap && cap->radius <= kWidestChartView) {
            return around(roundedLonLat(chartCentreOf(region, *cap)));
        }
    }
    return projection;
}

MapProjection MapProjection::around(Point lonLat) {
    MapProjection projection;
    projection.kind_ = Kind::Chart;
    projection.chartCentre_ = lonLat;
    projection.chart_.emplace(toSphere(lonLat));
    return projection;
}

bool MapProjection::suits(Surface surface, const Region& region) const {
    if (surface == Surface::Plane) {
        return kind_ == Kind::Plane;
    }
    const std::optional<Cap> cap = footprintOf(region);
    if (!cap) {
        return isEarth();
    }
    if (!chart_) {
        return kind_ == Kind::World && cap->radius > kWidestChartView;
    }
    return angleBetween(chartCentreOf(region, *cap), chart_->centre()) < 0.3 &&
           cap->radius < 1.1 * kWidestChartView;
}

bool MapProjection::isAlignedWith(const Chart& chart) const {
    const auto* earth = dynamic_cast<const EarthChart*>(&chart);
    return earth == nullptr ? kind_ == Kind::Plane : chart_ && earth->centre() == chart_->centre();
}

Point MapProjection::toMap(Point inScene) const {
    if (chart_) {
        return chart_->toSheet(inScene);
    }
    return kind_ == Kind::World ? Point{std::remainder(inScene.x, 360), inScene.y} : inScene;
}

Point MapProjection::toScene(Point onMap) const {
    if (chart_) {
        return chart_->toScene(onMap);
    }
    return kind_ == Kind::World
               ? Point{std::clamp(onMap.x, -180.0, 180.0), std::clamp(onMap.y, -90.0, 90.0)}
               : onMap;
}

Point MapProjection::sheetToMap(Point onSheet, const Chart& chart) const {
    return chart_ && isAlignedWith(chart) ? onSheet : toMap(chart.toScene(onSheet));
}

Ring MapProjection::ringToMap(Ring onSheet, const Chart& chart) const {
    for (std::size_t i = 0; i < onSheet.size(); ++i) {
        onSheet[i] = sheetToMap(onSheet[i], chart);
        if (kind_ == Kind::World && i > 0) {
            onSheet[i].x = onSheet[i - 1].x + std::remainder(onSheet[i].x - onSheet[i - 1].x, 360);
        }
    }
    return onSheet;
}

Point MapProjection::beside(Point point, Point neighbour) const {
    // The world map has a seam of its own, and edges drawn on it do not pass that.
    if (chart_ || (kind_ == Kind::World && std::abs(neighbour.x) > 180)) {
        point.x -= 360 * std::round((point.x - neighbour.x) / 360);
    }
    return point;
}

void MapProjection::addRing(std::span<const Point> ring, RingSet& rings) const {
    if (chart_) {
        addOnChart(std::array{RingView{ring, boundsOf(ring)}}, *chart_, rings);
        return;
    }
    const Box bounds = boundsOf(ring);
    for (const double shift : {0, -360, 360}) {
        if (kind_ == Kind::Plane ? shift == 0 : showsOnWorldMap(bounds, shift)) {
            Ring copy(ring.begin(), ring.end());
            std::ranges::for_each(copy, [&](Point& point) { point.x += shift; });
            rings.add(std::move(copy));
        }
    }
}

RingSet MapProjection::toMap(const RingSet& inScene, ProjectionMemo* memo) const {
    RingSet rings;
    if (chart_) {
        addOnChart(inScene.views(), *chart_, rings, memo);
        return rings;
    }
    for (const RingView& ring : inScene.views()) {
        addRing(ring.points, rings);
    }
    return rings;
}

void MapProjection::addDisk(const Disk& disk, std::uint32_t sensor,
                            std::vector<MapDisk>& disks) const {
    const auto add = [&](MapDisk shape) {
        shape.sensor = sensor;
        disks.push_back(std::move(shape));
    };
    if (kind_ == Kind::Plane) {
        add({disk.centre, {disk.radius, disk.radius}});
        return;
    }
    if (chart_) {
        const Cap cap = fitCap(disk).cap;
        const Disk round = chart_->project(cap);
        const bool isOutside = std::cos(cap.radius) + dot(cap.centre, chart_->centre()) <= 0;
        add(isOutside ? diskAroundAntipode(cap, *chart_)
                      : MapDisk{round.centre, {round.radius, round.radius}});
        return;
    }
    const double degrees = disk.radius / kMeanEarthRadiusKm / kRadiansPerDegree;
    const double narrowing = std::cos(disk.centre.y * kRadiansPerDegree);
    const bool isNearlyOval = degrees < 1.5 * narrowing;
    const MapDisk shape = isNearlyOval ? MapDisk{disk.centre, {degrees / narrowing, degrees}}
                                       : diskOnWorldMap(fitCap(disk).cap);
    for (const double shift : {0, -360, 360}) {
        if (showsOnWorldMap(shape.bounds(), shift)) {
            add(shiftedEast(shape, shift));
        }
    }
}

double MapProjection::distance(Point a, Point b) const {
    return distanceOn(surface(), a, b);
}

double MapProjection::trueScale(Point onMap) const {
    if (chart_) {
        return std::sqrt(chart_->integrator().density(onMap));
    }
    constexpr double kStep = 1e-3;
    const double latitude = std::clamp(onMap.y, -89.0, 89.0);
    return kind_ == Kind::Plane ? 1 : distance({0, latitude}, {kStep, latitude}) / kStep;
}

} // namespace quadcover
