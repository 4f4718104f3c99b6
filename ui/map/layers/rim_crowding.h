#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

namespace quadcover {

/// Where rims would blot the map out they fade, and of the long ones only an even sample is drawn.
struct RimCrowding {
    /// In logical pixels.
    static constexpr double kShortRim = 60;

    bool isCrowd = false;
    double alpha = 1;
    double shareOfLongRims = 1;

    /// Each sensor's lot depends on its number alone, so an edit leaves the others as they were.
    [[nodiscard]] bool draws(std::uint32_t sensor, double visibleLength) const {
        constexpr std::uint32_t kGoldenRatio = 0x9E3779B9;
        return visibleLength > kShortRim ? 0x1p-32 * (sensor * kGoldenRatio) < shareOfLongRims
                                         : visibleLength > 0;
    }
};

/// Roughly how long the rim's part in `window` is, in logical pixels.
[[nodiscard]] double visibleRim(const MapDisk& disk, const Box& window, double scale);

[[nodiscard]] RimCrowding crowdingOf(std::span<const MapDisk> disks, const Camera& camera,
                                     bool hasRegion);

} // namespace quadcover
