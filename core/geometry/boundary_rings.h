#pragma once

#include "core/geometry/clipped_region.h"

#include <vector>

namespace quadcover {

/// The true boundary of a clipped region. Unlike ringsOf, it has no edges that run to and fro along
/// the box's sides, which would seem to join what the cut has parted.
[[nodiscard]] std::vector<Ring> boundaryRingsOf(const ClippedRegion& region, const Box& box);

} // namespace quadcover
