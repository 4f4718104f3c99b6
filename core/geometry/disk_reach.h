#pragma once

#include "core/geometry/box.h"
#include "core/scene.h"

#include <cmath>
#include <numbers>

namespace quadcover {

/// A box in the scene's coordinates that holds a sensor's disk, to rule out quickly what is far.
class DiskReach {
public:
    DiskReach(const Disk& disk, Surface surface) : isEarth_(surface == Surface::Earth) {
        Point extent{disk.radius, disk.radius};
        if (isEarth_) {
            constexpr double kLeastKmPerDegree = 110;
            extent.y = disk.radius / kLeastKmPerDegree;
            const double latitude = std::abs(disk.centre.y) + extent.y;
            extent.x =
                latitude >= 90 ? 360 : extent.y / std::cos(latitude * std::numbers::pi / 180);
        }
        // The margin is for the rounding of a vast disk's sides.
        box_ = {disk.centre - (1 + 1e-12) * extent, disk.centre + (1 + 1e-12) * extent};
    }

    /// Errs towards yes.
    [[nodiscard]] bool meets(const Box& box) const {
        if (box.min.y > box_.max.y || box.max.y < box_.min.y) {
            return false;
        }
        const double turns = isEarth_ ? std::round((box_.centre().x - box.centre().x) / 360) : 0;
        return box_.relativeTo({360 * turns, 0}).meets(box);
    }

private:
    bool isEarth_;
    Box box_;
};

} // namespace quadcover
