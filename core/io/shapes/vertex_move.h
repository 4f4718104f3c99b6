#pragma once

#include "quadcover/scene.h"

namespace quadcover {

/// Whether `after` is `before` with one vertex moved, whose edges touch nothing on the straight way
/// there. If so, and `before` is valid, `after` is too. Takes linear time, and errs towards no.
[[nodiscard]] bool isCollisionFreeMove(const Region& before, const Region& after);

} // namespace quadcover
