#include "core/surface/earth/earth_chart.h"

namespace quadcover {

Point EarthChart::toScene(Point onSheet) const {
    return toLonLat(unproject(onSheet));
}

Vector3 EarthChart::unproject(Point onSheet) const {
    const double square = squaredLength(onSheet);
    return 1 / (1 + square) *
           (2 * onSheet.x * centre_.east + 2 * onSheet.y * centre_.north +
            (1 - square) * centre_.up);
}

Point EarthChart::project(Vector3 position) const {
    // This is 1 + position·up, in a form that does not cancel near the antipode.
    const Vector3 sum = position + centre_.up;
    return 2 / dot(sum, sum) * Point{dot(position, centre_.east), dot(position, centre_.north)};
}

Disk EarthChart::project(const Cap& cap) const {
    const double scale = 1 / (std::cos(cap.radius) + dot(cap.centre, centre_.up));
    return {scale * Point{dot(cap.centre, centre_.east), dot(cap.centre, centre_.north)},
            scale * std::sin(cap.radius)};
}

} // namespace quadcover
