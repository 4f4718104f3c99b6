#pragma once

#include "core/surface/earth/sphere.h"
#include "quadcover/scene.h"

namespace quadcover {

/// The cap of the conformal sphere that stands for a geodesic disk.
struct FittedCap {
    Cap cap;
    /// How far the true rim strays from the cap's, in radians.
    double departure = 0;
};

/// Fits the whole rim. The departure is about 1e-9 of the radius at 10 km and grows with its
/// square.
[[nodiscard]] FittedCap fitCap(const Disk& geodesic);

/// Fits only the stretch of the rim that can pass through `window`, and so fits it much better.
/// Returns `whole`, the result of fitCap, where the window sees most of the rim.
[[nodiscard]] FittedCap refitCap(const Disk& geodesic, const FittedCap& whole, const Cap& window);

} // namespace quadcover
