#pragma once

#include "quadcover/scene.h"

namespace quadcover {

/// Polygons from rings that do not cross each other: a ring inside an odd number of others is a
/// hole.
[[nodiscard]] Region nestRings(std::vector<Ring> rings);

/// Whether a hole runs as its outline does, and so would be a part by the rule of Esri's formats.
[[nodiscard]] bool hasMiswoundHole(const Region& polygons);

} // namespace quadcover
