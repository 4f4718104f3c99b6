#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <optional>

namespace quadcover {

/// If `after` is `before` with one vertex moved, the box outside which nothing differs.
[[nodiscard]] std::optional<Box> reachOfVertexMove(const Region& before, const Region& after);

/// Whether `after` is `before` with one vertex moved, whose edges touch nothing on the straight way
/// there. If so, and `before` is valid, `after` is too. Takes linear time, and errs towards no.
[[nodiscard]] bool isCollisionFreeMove(const Region& before, const Region& after);

} // namespace quadcover
