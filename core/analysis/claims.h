#pragma once

#include "core/job.h"
#include "core/quadtree/tally.h"

#include <span>
#include <vector>

namespace quadcover {

/// Who covers the sheet's ground first, and who second, from one exact traversal. Wherever two
/// sensors or more cover, some claim names two of them; where the two are copies of one disk, it
/// names that disk twice. A disk's claims with a second, taken from those without, leave the
/// ground that it alone covers. Advances the job by `share`.
[[nodiscard]] Tally claimsOn(const Sheet& sheet, Job& job, double share);

/// The area that each of the sheet's disks alone covers. What rounding alone leaves is zero.
[[nodiscard]] std::vector<double> uniqueAreas(const Sheet& sheet, std::span<const Claim> claims);

} // namespace quadcover
