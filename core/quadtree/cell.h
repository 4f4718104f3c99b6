#pragma once

#include "core/base/arena.h"
#include "core/geometry/clipped_region.h"
#include "core/surface/sheet.h"

#include <array>
#include <span>

namespace quadcover {

/// A square of the quadtree, with the part of the scene that lies in it.
struct Cell {
    Box box;
    int depth = 0;
    ClippedRegion region;
    /// How many sensors contain the whole box.
    int multiplicity = 0;
    /// The disks whose circles pass through the box. A rule may prune and reorder them.
    std::span<DiskIndex> crossing;
    /// The disks that crossed its parent. For the root, every disk.
    std::span<const DiskIndex> candidates;
    /// The two largest disks that contain the box, if the rule records them. Children inherit them.
    std::array<DiskIndex, 2> largestContaining{kNoDisk, kNoDisk};

    /// False where doubles can no longer tell the quadrants apart.
    [[nodiscard]] bool canSplit() const;
};

[[nodiscard]] Cell rootCell(const Box& box, const ClippedRegion& region, const DiskSet& disks,
                            Arena& arena);

[[nodiscard]] inline Cell rootCell(const Sheet& sheet, const Box& box, Arena& arena) {
    return rootCell(box, clipToBox(sheet.rings.views(), box, arena), sheet.disks, arena);
}

/// The four children, which look only at the disks and edges that crossed their parent.
[[nodiscard]] std::array<Cell, 4> split(const Cell& parent, const DiskSet& disks, Arena& arena);

} // namespace quadcover
