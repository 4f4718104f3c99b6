#include "core/earth/sphere.h"

#include "core/earth/wgs84.h"

#include <GeographicLib/Ellipsoid.hpp>

namespace quadcover {

Compass::Compass(Vector3 position)
    : up(position), east(up.x == 0 && up.y == 0 ? Vector3{0, 1, 0} : normalised({-up.y, up.x, 0})),
      north(cross(up, east)) {}

Vector3 Compass::travel(double azimuth, double distance) const {
    const Vector3 heading = std::sin(azimuth) * east + std::cos(azimuth) * north;
    return std::cos(distance) * up + std::sin(distance) * heading;
}

Vector3 toSphere(Point lonLat) {
    // tan χ = tan φ cosh s - sec φ sinh s, with s = e atanh(e sin φ). As s is below 0.007, short
    // series reach the last digit in a fraction of the time; every vertex and sensor passes here.
    const double sine = std::sin(lonLat.y * kRadiansPerDegree);
    const double cosine = std::cos(lonLat.y * kRadiansPerDegree);
    const double t = wgs84::kEccentricitySquared * sine * sine;
    const double s =
        wgs84::kEccentricitySquared * sine *
        (1 + t * (1.0 / 3 + t * (1.0 / 5 + t * (1.0 / 7 + t * (1.0 / 9 + t * (1.0 / 11))))));
    const double s2 = s * s;
    const double sinh = s * (1 + s2 * (1.0 / 6 + s2 * (1.0 / 120)));
    const double cosh = 1 + s2 * (1.0 / 2 + s2 * (1.0 / 24 + s2 * (1.0 / 720)));
    const double scale = 1 / (cosh - sine * sinh);
    const double longitude = lonLat.x * kRadiansPerDegree;
    return {scale * cosine * std::cos(longitude), scale * cosine * std::sin(longitude),
            scale * (sine * cosh - sinh)};
}

Point toLonLat(Vector3 position) {
    const double conformal = std::atan2(position.z, std::hypot(position.x, position.y));
    return {
        std::atan2(position.y, position.x) / kRadiansPerDegree,
        GeographicLib::Ellipsoid::WGS84().InverseConformalLatitude(conformal / kRadiansPerDegree)};
}

} // namespace quadcover
