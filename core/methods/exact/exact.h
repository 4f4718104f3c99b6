#pragma once

#include "core/quadtree/area_sums.h"
#include "core/surface/sheet.h"

namespace quadcover {

/// The exact method within one box, in which the sheet's region is `region`.
[[nodiscard]] AreaSums exactAreasIn(const Box& box, const ClippedRegion& region, const Sheet& sheet,
                                    int levels, Job& job);

} // namespace quadcover
