// The power diagram. The power of a point p for a disk (c, r) is |p - c|² - r², which is negative
// inside the disk. At each point, rank the disks by power, lowest first: a disk's power cell of
// rank k is where it comes k-th, and radical lines bound it. A point lies in at least k disks
// exactly when it lies in the disk of rank k.
#pragma once

#include "core/geometry/power.h"
#include "core/index/disk_set.h"

#include <span>

namespace quadcover {

/// The radical line between a disk and a neighbour.
struct RadicalLine {
    /// The side where the disk has the lower power.
    HalfPlane ownSide;
    int copies = 0;
    DiskIndex neighbour = kNoDisk;
};

/// What bounds one disk's power cells within a window.
struct PowerNeighbours {
    /// How many sensors outrank the disk all over the window.
    int ahead = 0;
    /// The disk of one of those.
    DiskIndex oneAhead = kNoDisk;
    /// The radical lines that cross the window.
    std::span<RadicalLine> lines;
};

/// The neighbours of `subject` among `others`, within `window`. The window and the lines are
/// relative to `origin`. A disk that is disjoint from the subject is no neighbour, because only
/// ranks inside the subject matter. The search ends once `ranks` sensors are ahead, or once the
/// lines fill `buffer`.
///
/// `Disks` is a DiskSet, or offers the same operator[] and copies().
template <class Disks>
[[nodiscard]] PowerNeighbours powerNeighbours(DiskIndex subject, std::span<const DiskIndex> others,
                                              const Disks& disks, Point origin, const Box& window,
                                              int ranks, std::span<RadicalLine> buffer) {
    const Disk& disk = disks[subject];
    int ahead = 0;
    DiskIndex oneAhead = kNoDisk;
    std::size_t lineCount = 0;
    for (const DiskIndex other : others) {
        const CircleRelation relation =
            other == subject ? CircleRelation::Apart : relationOf(disk, disks[other]);
        if (relation == CircleRelation::Apart) {
            continue;
        }
        bool isAhead = relation == CircleRelation::Nested && isLarger(other, subject, disks);
        if (relation == CircleRelation::MayCross) {
            const HalfPlane ownSide = powerDifference(disk, disks[other], origin);
            const double middle = ownSide.at(window.centre());
            const double variation = ownSide.variationOver(window);
            isAhead = middle <= -variation;
            if (!isAhead && middle < variation) {
                buffer[lineCount++] = {ownSide, disks.copies(other), other};
            }
        }
        if (isAhead) {
            ahead += disks.copies(other);
            oneAhead = other;
        }
        if (ahead >= ranks || lineCount == buffer.size()) {
            break;
        }
    }
    return {ahead, oneAhead, buffer.first(lineCount)};
}

} // namespace quadcover
