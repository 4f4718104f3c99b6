#include "core/surface/earth/geodesic_cap.h"

#include "core/surface/earth/wgs84.h"

#include <GeographicLib/Geodesic.hpp>

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

/// Bounds how far the rim of a small geodesic disk lies from its cap.
constexpr double kDeparturePerCubedRadius = 1e-3;

/// Up to this radius a closed form is good to 2e-8, and twenty times faster than four geodesics.
constexpr double kLargestSmallDiskKm = 30;
/// Above this radius, four points of the rim no longer show how far it strays.
constexpr double kLargestOvalDiskKm = 500;

/// `azimuth` is in radians.
Vector3 rimPoint(const Disk& geodesic, double azimuth) {
    Point lonLat;
    GeographicLib::Geodesic::WGS84().Direct(geodesic.centre.y, geodesic.centre.x,
                                            azimuth / kRadiansPerDegree, 1000 * geodesic.radius,
                                            lonLat.y, lonLat.x);
    return toSphere(lonLat);
}

double strayOf(Vector3 point, const Cap& cap) {
    return std::abs(angleBetween(point, cap.centre) - cap.radius);
}

/// A conformal map scales a small disk by k, and shifts it by ½ k r² times the gradient of ln k.
FittedCap fitSmallCap(const Disk& geodesic) {
    const Vector3 centre = toSphere(geodesic.centre);
    const double sine = std::sin(geodesic.centre.y * kRadiansPerDegree);
    const double cosine = std::cos(geodesic.centre.y * kRadiansPerDegree);
    const double primeVertical =
        wgs84::kEquatorialRadiusKm / std::sqrt(1 - wgs84::kEccentricitySquared * sine * sine);
    const double parallel = primeVertical * cosine;
    const double conformalCosine = std::sqrt(centre.x * centre.x + centre.y * centre.y);
    const double radius = geodesic.radius * conformalCosine / parallel;
    // The gradient vanishes at the poles, where its formula is 0/0.
    constexpr double kAtPole = 1e-6;
    const double gradient = cosine > kAtPole ? (sine - centre.z) / parallel : 0;
    const double shift = radius * geodesic.radius * gradient / 2;
    const Vector3 north = 1 / conformalCosine * (Vector3{0, 0, 1} - centre.z * centre);
    return {{centre + shift * north, radius}, kDeparturePerCubedRadius * radius * radius * radius};
}

} // namespace

FittedCap fitCap(const Disk& geodesic) {
    if (geodesic.radius <= kLargestSmallDiskKm) {
        return fitSmallCap(geodesic);
    }
    if (geodesic.radius >= wgs84::kHalfMeridianKm) {
        return {{toSphere(geodesic.centre), std::numbers::pi}};
    }
    constexpr double kQuarter = std::numbers::pi / 2;
    const std::array rim{rimPoint(geodesic, 0), rimPoint(geodesic, kQuarter),
                         rimPoint(geodesic, 2 * kQuarter), rimPoint(geodesic, 3 * kQuarter)};
    FittedCap fit{{normalised(cross(rim[1] - rim[3], rim[0] - rim[2]))}};
    if (dot(fit.cap.centre, toSphere(geodesic.centre)) < 0) {
        fit.cap.centre = -1 * fit.cap.centre; // Near the antipode, geodesics overtake each other.
    }
    for (const Vector3 point : rim) {
        fit.cap.radius += angleBetween(point, fit.cap.centre) / 4;
    }
    fit.departure = strayOf(rim[0], fit.cap);
    if (geodesic.radius > kLargestOvalDiskKm) {
        for (const double azimuth : {0.5, 1.0, 2.1, 2.6}) {
            fit.departure = std::max(fit.departure, strayOf(rimPoint(geodesic, azimuth), fit.cap));
        }
    }
    return fit;
}

FittedCap refitCap(const Disk& geodesic, const FittedCap& whole, const Cap& window) {
    const double sine = std::sin(angleBetween(whole.cap.centre, window.centre));
    if (window.radius > 1 || std::sin(window.radius) > 0.9 * sine) {
        return whole;
    }
    const Point target = toLonLat(window.centre);
    double azimuth = 0;
    double arrival = 0;
    GeographicLib::Geodesic::WGS84().Inverse(geodesic.centre.y, geodesic.centre.x, target.y,
                                             target.x, azimuth, arrival);
    // Three points any closer would give the curvature of their rounding errors.
    constexpr double kLeastSpread = 1e-3;
    const double spread = std::max(kLeastSpread, 1.02 * std::asin(std::sin(window.radius) / sine));
    const auto at = [&](double t) {
        return rimPoint(geodesic, azimuth * kRadiansPerDegree + t * spread);
    };

    // Through the Chebyshev points of the stretch, the error peaks at its ends and halfway there.
    const Vector3 middle = at(0);
    const Vector3 axis = normalised(cross(at(-0.866) - middle, at(0.866) - middle));
    const Vector3 centre = dot(axis, whole.cap.centre) < 0 ? -1 * axis : axis;
    FittedCap fit{{centre, angleBetween(centre, middle)}};
    for (const double t : {-1.0, -0.5, 0.5, 1.0}) {
        fit.departure = std::max(fit.departure, strayOf(at(t), fit.cap));
    }
    return fit.departure < whole.departure ? fit : whole;
}

} // namespace quadcover
