#pragma once

// WGS 84 is mapped conformally onto the unit sphere, and the sphere stereographically onto the
// plane. Both steps keep angles, so a geodesic disk stays very nearly a circle.

#include "quadcover/point.h"

#include <cmath>
#include <numbers>

namespace quadcover {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
/// For estimates alone; lengths and areas use the ellipsoid.
constexpr double kMeanEarthRadiusKm = 6371;

/// z points to the north pole and x to the prime meridian.
struct Vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend constexpr bool operator==(Vector3, Vector3) = default;
    friend constexpr Vector3 operator+(Vector3 a, Vector3 b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z};
    }
    friend constexpr Vector3 operator-(Vector3 a, Vector3 b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z};
    }
    friend constexpr Vector3 operator*(double s, Vector3 a) { return {s * a.x, s * a.y, s * a.z}; }
    friend constexpr double dot(Vector3 a, Vector3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend constexpr Vector3 cross(Vector3 a, Vector3 b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
};

inline double length(Vector3 a) {
    return std::sqrt(dot(a, a));
}

inline Vector3 normalised(Vector3 a) {
    return 1 / length(a) * a;
}

/// Accurate for small angles and for nearly straight ones.
inline double angleBetween(Vector3 a, Vector3 b) {
    return 2 * std::atan2(length(a - b), length(a + b));
}

/// The directions at a point of the sphere. At a pole, east is that of the prime meridian.
struct Compass {
    explicit Compass(Vector3 position);

    /// The point reached along a great circle. Both angles are in radians.
    [[nodiscard]] Vector3 travel(double azimuth, double distance) const;

    Vector3 up;
    Vector3 east;
    Vector3 north;
};

/// The points of the sphere within `radius` radians of `centre`.
struct Cap {
    Vector3 centre;
    double radius = 0;
};

/// From longitude and latitude, in degrees, to the conformal sphere.
[[nodiscard]] Vector3 toSphere(Point lonLat);
[[nodiscard]] Point toLonLat(Vector3 position);

} // namespace quadcover
