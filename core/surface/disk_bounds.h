#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <cmath>
#include <numbers>

namespace quadcover {

/// A box in the scene's coordinates that holds a sensor's disk, to rule out quickly what is far. On
/// the earth it is centred on the disk's own longitude, and may pass ±180°.
inline Box diskBounds(const Disk& disk, Surface surface) {
    Point extent{disk.radius, disk.radius};
    if (surface == Surface::Earth) {
        constexpr double kLeastKmPerDegree = 110;
        extent.y = disk.radius / kLeastKmPerDegree;
        const double latitude = std::abs(disk.centre.y) + extent.y;
        extent.x = latitude >= 90 ? 360 : extent.y / std::cos(latitude * std::numbers::pi / 180);
    }
    // A vast disk's sides round coarsely.
    constexpr double kMargin = 1 + 1e-12;
    return {disk.centre - kMargin * extent, disk.centre + kMargin * extent};
}

/// Whether a disk with these bounds may reach `box`, at any turn of longitude on the earth.
inline bool mayReach(const Box& bounds, const Box& box, Surface surface) {
    const double turns =
        surface == Surface::Earth ? std::round((bounds.centre().x - box.centre().x) / 360) : 0;
    return bounds.relativeTo({360 * turns, 0}).meets(box);
}

} // namespace quadcover
