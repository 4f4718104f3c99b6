#pragma once

// The power of a point for a disk is |point - centre|² - radius²: negative inside, zero on the
// circle. A point is in k disks exactly when its k-th smallest power is negative, and two powers
// differ by a linear function. That turns questions about arcs into questions about lines.

#include "core/geometry/box.h"
#include "core/geometry/half_plane.h"
#include "core/scene.h"

#include <cstdint>
#include <limits>

namespace quadcover {

/// A sheet's region is about 1 across. Rounding moves a circle by 1e-16 of its radius, so above
/// this radius powers are evaluated with twice the digits.
constexpr double kFlatRadius = 64;

/// Covers the rounding in a comparison of two squared distances.
constexpr double kSquareSlack = 8 * std::numeric_limits<double>::epsilon();

namespace detail {
double extendedPower(const Disk& disk, Point point);
double extendedPowerGap(const Disk& disk, const Disk& rival, Point point);
} // namespace detail

inline double power(const Disk& disk, Point point) {
    return disk.radius > kFlatRadius
               ? detail::extendedPower(disk, point)
               : squaredLength(point - disk.centre) - disk.radius * disk.radius;
}

/// The rival's power minus the disk's, for points given relative to `origin`: the side of their
/// radical line where `disk` comes first. Built from differences, so it holds its accuracy however
/// alike the two disks are.
inline HalfPlane powerGap(const Disk& disk, const Disk& rival, Point origin) {
    const Point shift = rival.centre - disk.centre;
    if (std::max(disk.radius, rival.radius) > kFlatRadius) {
        return {-2 * shift, detail::extendedPowerGap(disk, rival, origin)};
    }
    return {-2 * shift, dot(shift, (disk.centre - origin) + (rival.centre - origin)) +
                            (disk.radius - rival.radius) * (disk.radius + rival.radius)};
}

enum class Pairing : std::uint8_t { Apart, Nested, MayCross };

/// Circles that barely cross count as tangent, as rounded input makes of true tangents. Their
/// radical line cuts under 1e-16 off the smaller disk. Flat circles round too coarsely for this
/// test.
inline Pairing pairingOf(const Disk& a, const Disk& b) {
    if (std::max(a.radius, b.radius) > kFlatRadius) {
        return Pairing::MayCross;
    }
    const double squaredDistance = squaredLength(a.centre - b.centre);
    const double sum = a.radius + b.radius;
    const double difference = a.radius - b.radius;
    constexpr double kBarely = 1e-11;
    // The usual case needs no division.
    if (squaredDistance < sum * sum * (1 - 2 * kBarely) &&
        squaredDistance > difference * difference * (1 + 2 * kBarely)) {
        return Pairing::MayCross;
    }
    const double slack =
        kSquareSlack + kBarely * std::min(a.radius, b.radius) / std::max(a.radius, b.radius);
    if (squaredDistance >= sum * sum * (1 - slack)) {
        return Pairing::Apart;
    }
    return squaredDistance <= difference * difference * (1 + slack) ? Pairing::Nested
                                                                    : Pairing::MayCross;
}

/// Whether a segment has a point inside the disk.
inline bool reachesEdge(const Disk& disk, Point from, Point to) {
    const Point step = to - from;
    const double along = dot(disk.centre - from, step) / squaredLength(step);
    return power(disk, along > 0 ? from + std::min(along, 1.0) * step : from) < 0;
}

enum class Overlap : std::uint8_t { Misses, Crosses, Contains };

/// How a disk lies to a box. Where rounding leaves a doubt, it crosses.
inline Overlap overlap(const Disk& disk, const Box& box) {
    const Point low = disk.centre - box.min;
    const Point high = box.max - disk.centre;
    const Point nearest{std::min({low.x, high.x, 0.0}), std::min({low.y, high.y, 0.0})};
    const Point farthest{std::max(low.x, high.x), std::max(low.y, high.y)};
    const double squaredRadius = disk.radius * disk.radius;
    if (squaredLength(nearest) >= squaredRadius * (1 + kSquareSlack)) {
        return Overlap::Misses;
    }
    return squaredLength(farthest) < squaredRadius * (1 - kSquareSlack) ? Overlap::Contains
                                                                        : Overlap::Crosses;
}

} // namespace quadcover
