#include "ui/map/canvas/view_projection.h"

#include "ui/map/layers/graticule.h"

namespace quadcover {

namespace {

/// In degrees of latitude from the top of the view to its bottom. Between the two the map stays as
/// it is.
constexpr double kTallestChartView = 80;
constexpr double kLowestWorldView = 50;

/// Whether a place lies within about `degrees` of the centre of a chart.
bool isNearCentre(const MapProjection& chart, Point lonLat, double degrees) {
    return squaredLength(chart.toMap(lonLat)) <
           std::pow(std::tan(degrees * kRadiansPerDegree / 2), 2);
}

bool hasNorthUp(const MapProjection& chart, Point lonLat) {
    constexpr double kMostTiltDegrees = 2;
    constexpr double kPolarLatitude = 75;
    const double tilt = std::remainder(lonLat.x - chart.chartCentre().value_or(Point()).x, 360) *
                        std::sin(lonLat.y * kRadiansPerDegree);
    // Around a pole no direction is north, and the map would spin.
    return isNearCentre(chart, lonLat, 12) &&
           (std::abs(tilt) < kMostTiltDegrees || std::abs(lonLat.y) > kPolarLatitude);
}

/// The chart around a place, unless the region's own map serves.
MapProjection closeTo(Point lonLat, const MapProjection& now, const Region& region) {
    if (region.empty()) {
        return MapProjection::around(lonLat);
    }
    const MapProjection own =
        now.suits(Surface::Earth, region) ? now : MapProjection::forRegion(Surface::Earth, region);
    return own.kind() == MapProjection::Kind::World || isNearCentre(own, lonLat, 30)
               ? own
               : MapProjection::around(lonLat);
}

} // namespace

MapProjection projectionForView(const MapProjection& now, const Region& region,
                                const Camera& camera) {
    if (!now.isEarth()) {
        return now;
    }
    const Point middle = now.toScene(camera.centre);
    const double height = camera.window().height() * kilometresNorthPerUnit(now, camera.centre) /
                          kKilometresPerDegree;
    if (now.kind() == MapProjection::Kind::World) {
        return height < kLowestWorldView ? closeTo(middle, now, region) : now;
    }
    // A region's chart serves until it shows more than a hemisphere, which is 2 across.
    if (region.empty() ? height > kTallestChartView : camera.window().height() > 2.1) {
        return MapProjection::forRegion(Surface::Earth, {});
    }
    return !region.empty() || hasNorthUp(now, middle) ? now : MapProjection::around(middle);
}

MapProjection projectionForPlace(const MapProjection& now, const Region& region,
                                 const Box& lonLat) {
    const bool isPolar = lonLat.width() > 300;
    return closeTo(isPolar ? Point{0, std::copysign(89.99, lonLat.centre().y)} : lonLat.centre(),
                   now, region);
}

Camera sameView(Camera camera, const MapProjection& from, const MapProjection& to, QPointF anchor) {
    const Point before = camera.toMap(anchor);
    const Point after = to.toMap(from.toScene(before));
    camera.scale *= kilometresNorthPerUnit(to, after) / kilometresNorthPerUnit(from, before);
    camera.centre = camera.centre + (after - camera.toMap(anchor));
    return camera;
}

} // namespace quadcover
