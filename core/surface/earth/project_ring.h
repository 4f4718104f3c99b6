#pragma once

#include "core/surface/earth/earth_chart.h"
#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// A ring whose edges are straight in longitude and latitude, as a polygon in `chart`. Those edges
/// are curves there; the polygon stays within `tolerance` (radians of arc) of each, and on both
/// sides of it alike, so that the errors in area cancel.
[[nodiscard]] Ring projectRing(std::span<const Point> lonLat, const EarthChart& chart,
                               double tolerance);

} // namespace quadcover
