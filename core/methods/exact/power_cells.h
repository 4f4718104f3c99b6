#pragma once

#include "core/geometry/disk_frame.h"
#include "core/geometry/half_plane.h"
#include "core/methods/exact/rivals.h"

#include <algorithm>
#include <span>

namespace quadcover {

/// Ground that one disk covers with a fixed number of sensors ahead of it.
struct RankedPart {
    DiskIndex disk = kNoDisk;
    /// How many sensors outrank it, those that hold the cell included.
    int below = 0;
    /// One of those, unless all of them hold the cell.
    DiskIndex leader = kNoDisk;
    /// Signed, as the piece's rings are.
    double area = 0;
};

namespace detail {

/// Cuts rings along one disk's radical lines.
template <class Visit>
struct RankCutter {
    const Integrator& integrator;
    const DiskFrame& frame;
    std::span<const Rivals::Line> lines;
    int levels;
    const Visit& visit;
    Arena& arena;

    /// `part` holds all over `ring`, which is in the disk's frame.
    void cut(std::span<const Point> ring, int weight, RankedPart part, std::size_t firstLine = 0) {
        const Arena::Scope scope(arena);
        for (std::size_t i = firstLine; i < lines.size(); ++i) {
            const Rivals::Line& line = lines[i];
            if (part.below + line.copies < levels) {
                const std::span<const Point> behind = clip(ring, line.lead.opposite(), arena);
                if (behind.size() >= 3) {
                    cut(behind, weight, {part.disk, part.below + line.copies, line.rival}, i + 1);
                }
            }
            ring = clip(ring, line.lead, arena);
            if (ring.size() < 3) {
                return;
            }
        }
        part.area = weight * integrator.areaInDisk(ring, {}, frame);
        visit(part);
    }

    void cutSheetRing(std::span<const Point> ring, RankedPart part, bool isSpeck) {
        if (lines.empty()) {
            part.area = integrator.areaInDisk(ring, -1 * frame.origin(), frame);
            visit(part);
            return;
        }
        const Arena::Scope scope(arena);
        const std::span<Point> local = arena.allocate<Point>(ring.size());
        std::ranges::transform(ring, local.begin(), [&](Point p) { return p - frame.origin(); });
        std::span<const Point> near = local;
        if (isSpeck) {
            // Radical lines cut at distant vertices would miss the disk by their rounding.
            for (const Point inward : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
                near = near.empty() ? near : clip(near, {inward, 2 * frame.radius()}, arena);
            }
        }
        if (near.size() >= 3) {
            cut(near, 1, part);
        }
    }
};

} // namespace detail

/// Calls visit(part) for what each crossing disk covers in a cell while fewer than `levels`
/// sensors outrank it.
///
/// Level k is the sum, over the disks, of the disk's part of the region where it has rank k.
/// Radical lines bound those parts, so each is a polygon meeting one disk: no two circles are ever
/// intersected, and the result is continuous in the input, however degenerate.
template <class Visit>
void forEachRankedPart(const Cell& cell, const Sheet& sheet, int levels, Arena& arena,
                       const Visit& visit) {
    const std::span<Rivals::Line> room = arena.allocate<Rivals::Line>(cell.crossing.size());
    for (const DiskIndex index : cell.crossing) {
        const Disk& disk = sheet.disks[index];
        const DiskFrame frame(disk, cell.box);
        const Box window = frame.windowOn(cell.box);
        const Rivals rivals = findRivals(index, cell.crossing, sheet.disks, frame.origin(), window,
                                         levels - cell.cover, room);
        const RankedPart part{index, cell.cover + rivals.ahead, rivals.leader};
        if (part.below >= levels) {
            continue;
        }
        detail::RankCutter<Visit> cutter{sheet.integrator, frame, rivals.lines,
                                         levels,           visit, arena};
        if (cell.piece.winding != 0) {
            cutter.cut(window.corners(), cell.piece.winding, part);
        }
        for (const RingView& ring : cell.piece.rings) {
            if (overlap(disk, ring.bounds) != Overlap::Misses) {
                cutter.cutSheetRing(ring.points, part, 64 * disk.radius < cell.box.longerSide());
            }
        }
    }
}

} // namespace quadcover
