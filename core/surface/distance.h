#pragma once

// Lengths between a scene's places, in the unit of radii.

#include "quadcover/scene.h"

namespace quadcover {

[[nodiscard]] double distanceOn(Surface surface, Point a, Point b);

/// East and north from `from`, along the geodesic.
[[nodiscard]] Point offsetOn(Surface surface, Point from, Point to);
[[nodiscard]] Point movedOn(Surface surface, Point from, Point offset);

} // namespace quadcover
