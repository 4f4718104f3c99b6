#pragma once

#include "core/geometry/rings.h"

#include <array>
#include <span>
#include <vector>

namespace quadcover {

/// Anticlockwise.
using Triangle = std::array<Point, 3>;

/// The triangles of the rings' constrained Delaunay triangulation that lie inside them.
[[nodiscard]] std::vector<Triangle> triangulate(std::span<const RingView> rings);

} // namespace quadcover
