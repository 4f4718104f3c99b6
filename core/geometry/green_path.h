#pragma once

#include "core/geometry/arc.h"
#include "core/geometry/clipped_region.h"

#include <vector>

namespace quadcover {

/// The boundary of region ∩ disk as Green's theorem follows it, in no order. It is for drawing, so
/// segments and arcs that cancel each other are left out.
[[nodiscard]] std::vector<Arc> greenPath(const ClippedRegion& region, const Box& cell,
                                         const Disk& disk);

} // namespace quadcover
