#pragma once

#include "core/power_diagram/power_neighbours.h"
#include "core/quadtree/cell.h"

#include <span>

namespace quadcover {

/// Drops the disks that `wanted` sensors outrank all over the cell, in time linear in their number.
/// This thins out a pile of disks whose circles no splitting would separate.
void dropOutranked(Cell& cell, const DiskSet& disks, int wanted, Arena& arena);

/// Whether each disk among the first `wanted` ranks has fewer than `buffer.size()` radical lines in
/// the cell, as when circles run side by side. Such a cell is cheap however many circles cross it.
/// May reorder them.
[[nodiscard]] bool isLayered(Cell& cell, const DiskSet& disks, int wanted,
                             std::span<RadicalLine> buffer);

} // namespace quadcover
