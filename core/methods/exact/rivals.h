#pragma once

// At each point, rank the disks by their power there. The point is covered k times exactly when the
// disk of rank k holds it, so only the first K ranks matter.

#include "core/quadtree/cell.h"

namespace quadcover {

/// Who outranks one disk in its part of a cell.
struct Rivals {
    /// A rival that outranks the disk on one side of their radical line.
    struct Line {
        /// Where the disk comes first.
        HalfPlane lead;
        int copies = 0;
        DiskIndex rival = kNoDisk;
    };

    /// How many sensors outrank it throughout.
    int ahead = 0;
    /// The disk of one of those.
    DiskIndex leader = kNoDisk;
    std::span<Line> lines;
};

/// The rivals of `subject` within `window`. The window and the lines are relative to `origin`.
/// The search ends early once `wanted` sensors are ahead or the lines fill `room`.
[[nodiscard]] Rivals findRivals(DiskIndex subject, std::span<const DiskIndex> crossing,
                                const DiskSet& disks, Point origin, const Box& window, int wanted,
                                std::span<Rivals::Line> room);

/// Drops disks that `wanted` sensors outrank all over the cell, in time linear in their number.
/// This is what thins out a pile whose circles no splitting would separate.
void dropOutranked(Cell& cell, const DiskSet& disks, int wanted, Arena& arena);

/// Whether the cell's circles run side by side like layers, each one that matters crossed by fewer
/// than `room.size()` others. Such a cell is simple however many they are. May reorder them.
[[nodiscard]] bool isLayered(Cell& cell, const DiskSet& disks, int wanted,
                             std::span<Rivals::Line> room);

} // namespace quadcover
