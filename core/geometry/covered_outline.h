#pragma once

#include "core/geometry/outline.h"
#include "core/geometry/sheet.h"
#include "core/job.h"

namespace quadcover {

/// The whole boundary of the covered ground: the region's edges inside the disks, and the arcs that
/// lie inside the region and in no other disk. Advances the job by `share`.
///
/// The pieces close up only if every pair of curves agrees on where they cross, so a crossing is
/// computed once for both, and curves that cross by a mere rounding error count as tangent.
[[nodiscard]] Outline coveredOutline(const Sheet& sheet, Job& job, double share);

} // namespace quadcover
