#include "core/surface/distance.h"

#include "core/surface/earth/sphere.h"

#include <GeographicLib/Geodesic.hpp>

namespace quadcover {

double distanceOn(Surface surface, Point a, Point b) {
    if (surface == Surface::Plane) {
        return std::hypot(a.x - b.x, a.y - b.y);
    }
    double metres = 0;
    GeographicLib::Geodesic::WGS84().Inverse(a.y, a.x, b.y, b.x, metres);
    return metres / 1000;
}

Point offsetOn(Surface surface, Point from, Point to) {
    if (surface == Surface::Plane) {
        return to - from;
    }
    double metres = 0;
    double azimuth = 0;
    double arrival = 0;
    GeographicLib::Geodesic::WGS84().Inverse(from.y, from.x, to.y, to.x, metres, azimuth, arrival);
    return metres / 1000 *
           Point{std::sin(azimuth * kRadiansPerDegree), std::cos(azimuth * kRadiansPerDegree)};
}

Point movedOn(Surface surface, Point from, Point offset) {
    if (surface == Surface::Plane) {
        return from + offset;
    }
    Point to;
    GeographicLib::Geodesic::WGS84().Direct(from.y, from.x,
                                            std::atan2(offset.x, offset.y) / kRadiansPerDegree,
                                            1000 * std::hypot(offset.x, offset.y), to.y, to.x);
    return to;
}

} // namespace quadcover
