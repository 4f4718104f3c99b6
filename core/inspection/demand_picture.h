#pragma once

#include "core/base/job.h"
#include "quadcover/scene.h"

#include <functional>
#include <span>

namespace quadcover {

/// Empty unless the demand is made of points.
[[nodiscard]] std::span<const DemandPoint> pointsOf(const Demand& demand);

/// The density of a raster or of polygons at each pixel of a picture, row by row. `placeAt` gives
/// the scene's place at a position in pixels. It is asked at a coarse lattice, and again where that
/// cannot be interpolated. Throws Cancelled.
[[nodiscard]] std::vector<float> densitiesOn(const Demand& demand, int width, int height,
                                             const std::function<Point(Point)>& placeAt,
                                             const RunControl& control);

} // namespace quadcover
