#pragma once

#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// Noding: gives an edge a vertex wherever another ring's vertex lies on it, so that faces which
/// are pinched there can be told apart. The shape stays as it is.
void addTouchingVertices(std::span<Polygon> polygons);

} // namespace quadcover
