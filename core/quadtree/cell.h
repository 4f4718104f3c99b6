#pragma once

#include "core/geometry/arena.h"
#include "core/geometry/piece.h"
#include "core/geometry/sheet.h"

#include <array>
#include <span>

namespace quadcover {

/// A square of the quadtree with all that it needs to know of the scene.
struct Cell {
    Box box;
    int depth = 0;
    /// The region inside the box.
    Piece piece;
    /// How many sensors hold the whole box.
    int cover = 0;
    /// The disks whose circles pass through the box. A rule may thin and reorder them.
    std::span<DiskIndex> crossing;
    /// The disks that crossed its parent. For the root, every disk.
    std::span<const DiskIndex> candidates;
    /// Two of the disks that hold the box, for a rule that notes them. Children inherit them.
    std::array<DiskIndex, 2> holders{kNoDisk, kNoDisk};

    /// False where doubles can no longer tell the quadrants apart.
    [[nodiscard]] bool canSplit() const;
};

[[nodiscard]] Cell rootCell(const Sheet& sheet, const Box& box, Arena& arena);

/// The four children, which look only at the disks and edges that crossed their parent.
[[nodiscard]] std::array<Cell, 4> split(const Cell& parent, const DiskSet& disks, Arena& arena);

} // namespace quadcover
