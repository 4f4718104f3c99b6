#pragma once

#include "core/quadtree/cell.h"
#include "core/quadtree/tally.h"

namespace quadcover {

/// Adds what the crossing disks cover in a cell, to the levels above cell.cover up to `levels`.
/// Returns the share of the first level.
///
/// Level k is the sum, over the disks, of the disk's part of the region where it has rank k.
/// Radical lines bound those parts, so each is a polygon meeting one disk: no two circles are ever
/// intersected, and the result is continuous in the input, however degenerate.
double addPowerCells(const Cell& cell, const Sheet& sheet, int levels, Tally& tally, Arena& arena);

} // namespace quadcover
