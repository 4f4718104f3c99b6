#pragma once

#include "core/geometry/rings.h"

#include <span>

namespace quadcover {

/// The greatest distance between two vertices of the rings.
[[nodiscard]] double diameter(std::span<const RingView> rings);

} // namespace quadcover
