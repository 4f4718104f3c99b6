#pragma once

#include "core/geometry/loops.h"
#include "core/surface/sheet.h"

#include <vector>

namespace quadcover {

/// A loop in longitude and latitude, cut at the antimeridian and snapped to its sheet's seams. The
/// coast loses the vertices that the chart gave it, which may be a million. See linesInScene for
/// `bend`.
[[nodiscard]] std::vector<Ring> linesOnEarth(const Loop& loop, const SheetRegion& region,
                                             double tolerance, double bend);

} // namespace quadcover
