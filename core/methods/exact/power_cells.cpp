#include "core/methods/exact/power_cells.h"

#include "core/methods/exact/rivals.h"

#include <algorithm>

namespace quadcover {
namespace {

/// Cuts rings along one disk's radical lines and adds each part to the levels that it bounds.
struct RankCutter {
    const Integrator& integrator;
    const DiskFrame& frame;
    std::span<const Rivals::Line> lines;
    int copies;
    int levels;
    Tally& tally;
    Arena& arena;
    double firstLevel = 0;

    /// `below` sensors outrank the disk all over `ring`, which is in the disk's frame.
    void cut(std::span<const Point> ring, int weight, int below, std::size_t firstLine = 0) {
        const Arena::Scope scope(arena);
        for (std::size_t i = firstLine; i < lines.size(); ++i) {
            const Rivals::Line& line = lines[i];
            if (below + line.copies < levels) {
                const std::span<const Point> behind = clip(ring, line.lead.opposite(), arena);
                if (behind.size() >= 3) {
                    cut(behind, weight, below + line.copies, i + 1);
                }
            }
            ring = clip(ring, line.lead, arena);
            if (ring.size() < 3) {
                return;
            }
        }
        add(weight * integrator.areaInDisk(ring, {}, frame), below);
    }

    void cutSheetRing(std::span<const Point> ring, int below, bool isSpeck) {
        if (lines.empty()) {
            add(integrator.areaInDisk(ring, -1 * frame.origin(), frame), below);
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
            cut(near, 1, below);
        }
    }

    void add(double area, int below) {
        tally.addArea(below, below + copies, area);
        firstLevel += below == 0 ? area : 0;
    }
};

} // namespace

double addPowerCells(const Cell& cell, const Sheet& sheet, int levels, Tally& tally, Arena& arena) {
    const std::span<Rivals::Line> room = arena.allocate<Rivals::Line>(cell.crossing.size());
    double firstLevel = 0;
    for (const DiskIndex index : cell.crossing) {
        const Disk& disk = sheet.disks[index];
        const DiskFrame frame(disk, cell.box);
        Box window = cell.box.relativeTo(frame.origin());
        if (!frame.isWide()) {
            // Corners near a tiny disk keep its digits; the margin keeps the sides off its circle.
            window = window.intersection(Box::around({}, 1.0625 * disk.radius));
        }
        const Rivals rivals = findRivals(index, cell.crossing, sheet.disks, frame.origin(), window,
                                         levels - cell.cover, room);
        const int below = cell.cover + rivals.ahead;
        if (below >= levels) {
            continue;
        }
        RankCutter cutter{sheet.integrator, frame, rivals.lines, sheet.disks.copies(index),
                          levels,           tally, arena};
        if (cell.piece.winding != 0) {
            cutter.cut(window.corners(), cell.piece.winding, below);
        }
        for (const RingView& ring : cell.piece.rings) {
            if (overlap(disk, ring.bounds) != Overlap::Misses) {
                cutter.cutSheetRing(ring.points, below, 64 * disk.radius < cell.box.longerSide());
            }
        }
        firstLevel += cutter.firstLevel;
    }
    return firstLevel;
}

} // namespace quadcover
