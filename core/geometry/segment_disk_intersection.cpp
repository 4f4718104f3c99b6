#include "core/geometry/segment_disk_intersection.h"

#include "core/geometry/power.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// A point no deeper than this power is taken to be on the circle. It is a few roundings of the
/// coordinates, which are about 1 on a sheet.
double powerOnCircle(const Disk& disk) {
    constexpr double kRoundings = 4e-15;
    return -kRoundings * disk.radius * std::min(disk.radius + 1, kFlatRadius);
}

} // namespace

std::optional<SegmentDiskIntersection> intersectSegment(Point from, Point to, const Disk& disk) {
    const double fromPower = power(disk, from);
    SegmentDiskIntersection chord{.enters = fromPower >= powerOnCircle(disk),
                                  .leaves = power(disk, to) >= powerOnCircle(disk)};
    const Point step = to - from;
    const double length2 = squaredLength(step);
    const double nearest = dot(step, disk.centre - from) / length2;
    const double deepest = power(disk, from + nearest * step);
    if (chord.enters && chord.leaves &&
        (nearest <= 0 || nearest >= 1 || deepest >= powerOnCircle(disk))) {
        return std::nullopt;
    }
    // The nearer root comes from the product of the two, as their difference would cancel.
    const double half = std::sqrt(std::max(0.0, -deepest) / length2);
    const double far = nearest + std::copysign(half, nearest);
    const double near = disk.radius > 1 && far != 0 ? fromPower / length2 / far : 2 * nearest - far;
    chord.entry = chord.enters ? std::clamp(std::min(near, far), 0.0, 1.0) : 0;
    chord.exit = chord.leaves ? std::clamp(std::max(near, far), 0.0, 1.0) : 1;
    return chord;
}

std::optional<double> tangencyOnSegment(Point from, Point to, const Disk& disk) {
    constexpr double kWiderThanOnCircle = 64;
    const Point step = to - from;
    const double nearest =
        std::clamp(dot(step, disk.centre - from) / squaredLength(step), 0.0, 1.0);
    return power(disk, from + nearest * step) < -kWiderThanOnCircle * powerOnCircle(disk)
               ? std::optional(nearest)
               : std::nullopt;
}

} // namespace quadcover
