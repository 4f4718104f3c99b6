#pragma once

// The power of a point for a disk is |point - centre|² - radius²: negative inside, zero on the
// circle. A point is in k disks exactly when its k-th smallest power is negative, and two powers
// differ by a linear function. That turns questions about arcs into questions about lines.

#include "core/base/tolerances.h"
#include "core/geometry/box.h"
#include "core/geometry/half_plane.h"
#include "quadcover/scene.h"

#include <cstdint>

namespace quadcover {

namespace detail {
double extendedPower(const Disk& disk, Point point);
double extendedPowerDifference(const Disk& disk, const Disk& other, Point point);
} // namespace detail

inline double power(const Disk& disk, Point point) {
    return disk.radius > kFlatRadius
               ? detail::extendedPower(disk, point)
               : squaredLength(point - disk.centre) - disk.radius * disk.radius;
}

/// The power for `other` minus that for `disk`, at points given relative to `origin`. It is zero on
/// their radical line, and positive on the side of `disk`. Built from differences, it stays
/// accurate however alike the two disks are.
inline HalfPlane powerDifference(const Disk& disk, const Disk& other, Point origin) {
    const Point shift = other.centre - disk.centre;
    if (std::max(disk.radius, other.radius) > kFlatRadius) {
        return {-2 * shift, detail::extendedPowerDifference(disk, other, origin)};
    }
    return {-2 * shift, dot(shift, (disk.centre - origin) + (other.centre - origin)) +
                            (disk.radius - other.radius) * (disk.radius + other.radius)};
}

enum class CircleRelation : std::uint8_t { Apart, Nested, MayCross };

/// Circles that barely cross count as tangent, as rounded input makes of true tangents. Their
/// radical line cuts under 1e-16 off the smaller disk. Flat circles round too coarsely for this
/// test.
inline CircleRelation relationOf(const Disk& a, const Disk& b) {
    if (std::max(a.radius, b.radius) > kFlatRadius) {
        return CircleRelation::MayCross;
    }
    const double squaredDistance = squaredLength(a.centre - b.centre);
    const double sum = a.radius + b.radius;
    const double difference = a.radius - b.radius;

    // The usual case needs no division.
    if (squaredDistance < sum * sum * (1 - 2 * kTouching) &&
        squaredDistance > difference * difference * (1 + 2 * kTouching)) {
        return CircleRelation::MayCross;
    }
    const double slack =
        kSquareSlack + kTouching * std::min(a.radius, b.radius) / std::max(a.radius, b.radius);
    if (squaredDistance >= sum * sum * (1 - slack)) {
        return CircleRelation::Apart;
    }
    return squaredDistance <= difference * difference * (1 + slack) ? CircleRelation::Nested
                                                                    : CircleRelation::MayCross;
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
