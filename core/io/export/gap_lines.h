#pragma once

#include "core/analysis/gaps/loops.h"
#include "core/geometry/sheet.h"

#include <vector>

namespace quadcover {

/// A gap's loops on one sheet, in longitude and latitude. The coast loses the vertices that the
/// chart gave it, which may be a million. See linesInScene for `bend`.
[[nodiscard]] std::vector<Ring> linesOnEarth(const std::vector<Loop>& loops, const Ground& ground,
                                             double tolerance, double bend);

} // namespace quadcover
