#pragma once

#include "core/geometry/covered_outline.h"

namespace quadcover {

/// coveredOutline, whose time grows with the pairs of disks that overlap, on those few disks of a
/// pile that the exact quadtree finds to matter.
[[nodiscard]] Outline bandOutline(const Sheet& sheet, DepthBand band, Job& job, double share = 0);

} // namespace quadcover
