#include "core/geometry/passage.h"

#include "core/geometry/power.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// A point no deeper than this power is taken to be on the circle. It is a few roundings of the
/// coordinates, which are about 1 on a sheet.
double rimPower(const Disk& disk) {
    return -4e-15 * disk.radius * std::min(disk.radius + 1, kFlatRadius);
}

} // namespace

std::optional<Passage> passageOf(Point from, Point to, const Disk& disk) {
    const double fromPower = power(disk, from);
    Passage passage{.enters = fromPower >= rimPower(disk),
                    .leaves = power(disk, to) >= rimPower(disk)};
    const Point step = to - from;
    const double length2 = squaredLength(step);
    const double nearest = dot(step, disk.centre - from) / length2;
    const double deepest = power(disk, from + nearest * step);
    if (passage.enters && passage.leaves &&
        (nearest <= 0 || nearest >= 1 || deepest >= rimPower(disk))) {
        return std::nullopt;
    }
    // The nearer root comes from the product of the two, as their difference would cancel.
    const double half = std::sqrt(std::max(0.0, -deepest) / length2);
    const double far = nearest + std::copysign(half, nearest);
    const double near = disk.radius > 1 && far != 0 ? fromPower / length2 / far : 2 * nearest - far;
    passage.entry = passage.enters ? std::clamp(std::min(near, far), 0.0, 1.0) : 0;
    passage.exit = passage.leaves ? std::clamp(std::max(near, far), 0.0, 1.0) : 1;
    return passage;
}

std::optional<double> touchOf(Point from, Point to, const Disk& disk) {
    const Point step = to - from;
    const double nearest =
        std::clamp(dot(step, disk.centre - from) / squaredLength(step), 0.0, 1.0);
    return power(disk, from + nearest * step) < -64 * rimPower(disk) ? std::optional(nearest)
                                                                     : std::nullopt;
}

} // namespace quadcover
