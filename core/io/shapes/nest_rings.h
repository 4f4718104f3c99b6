#pragma once

#include "quadcover/scene.h"

namespace quadcover {

/// Polygons from rings that do not cross each other: a ring inside an odd number of others is a
/// hole.
[[nodiscard]] Region nestRings(std::vector<Ring> rings);

} // namespace quadcover
