#include "core/surface/earth/sphere.h"

#include "core/surface/earth/wgs84.h"

#include <array>
#include <utility>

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
    // φ = χ + Σ cₖ sin 2kχ, the classical series in the third flattening n. Six terms reach the
    // last
    // digit in a tenth of the time that iterating takes, and every exported vertex passes here.
    constexpr double n = wgs84::kFlattening / (2 - wgs84::kFlattening);
    constexpr std::array kFromHighest{
        n * n * n * n * n * n * (601676.0 / 22275),
        n * n * n * n * n * (4174.0 / 315 - n * (144838.0 / 6237)),
        n * n * n * n * (4279.0 / 630 - n * (332.0 / 35 + n * (399572.0 / 14175))),
        n * n * n * (56.0 / 15 - n * (136.0 / 35 + n * (1262.0 / 105 - n * (73814.0 / 2835)))),
        n * n *
            (7.0 / 3 - n * (8.0 / 5 + n * (227.0 / 45 - n * (2704.0 / 315 + n * (2323.0 / 945))))),
        n * (2 -
             n * (2.0 / 3 + n * (2 - n * (116.0 / 45 + n * (26.0 / 45 - n * (2854.0 / 675))))))};
    const double squaredAxial = position.x * position.x + position.y * position.y;
    const double axial = std::sqrt(squaredAxial);
    const double squaredNorm = squaredAxial + position.z * position.z;
    const double cosine = (squaredAxial - position.z * position.z) / squaredNorm;
    // Clenshaw's recurrence.
    double sum = 0;
    double previous = 0;
    for (const double coefficient : kFromHighest) {
        previous = std::exchange(sum, coefficient + 2 * cosine * sum - previous);
    }
    const double latitude =
        std::atan2(position.z, axial) + sum * 2 * axial * position.z / squaredNorm;
    return {std::atan2(position.y, position.x) / kRadiansPerDegree, latitude / kRadiansPerDegree};
}

} // namespace quadcover
