#pragma once

#include "core/base/check.h"
#include "core/geometry/disk_frame.h"
#include "core/power_diagram/power_neighbours.h"
#include "core/quadtree/cell.h"

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {

/// A disk's place in the order by power.
struct Rank {
    /// How many sensors outrank it: zero in its ordinary power cell.
    int ahead = 0;
    /// The disk of one of those, unless all of them contain the quadtree's cell.
    DiskIndex oneAhead = kNoDisk;
};

/// A ring of region ∩ power cell, not yet intersected with the disk.
struct PowerCellRing {
    /// Plus `shift`, they are in the disk's frame.
    std::span<const Point> points;
    Point shift;
    /// How many times the ring counts.
    int winding = 1;
    Rank rank;

    [[nodiscard]] double areaInDisk(const DiskFrame& frame, const Integrator& integrator) const {
        return winding * integrator.areaInDisk(points, shift, frame);
    }
};

/// Clips a region to the power cells of one disk, for the ranks below `levels`, by Sutherland and
/// Hodgman's algorithm along each radical line.
class PowerCellClipper {
public:
    /// The lines are in the disk's frame.
    PowerCellClipper(const Disk& disk, const DiskFrame& frame, std::span<const RadicalLine> lines,
                     int levels, Arena& arena)
        : disk_(disk), frame_(frame), lines_(lines), levels_(levels), arena_(arena) {}

    /// Calls visit(PowerCellRing). `rank` is the disk's on its own side of every line.
    template <class Visit>
    void clipRegion(const ClippedRegion& region, const Box& box, Rank rank, const Visit& visit) {
        QUADCOVER_CHECK(rank.ahead < levels_);
        if (region.winding != 0) {
            const std::array<Point, 4> window = frame_.windowOn(box).corners();
            const Arena::Scope scope(arena_);
            // Where the lines cut the window into many parts, half of those would miss the disk.
            const bool isTrimmed = frame_.isWide() && lines_.size() > 1 && rank.ahead + 1 < levels_;
            const std::span<const Point> points =
                isTrimmed ? clip(window, frame_.enclosingHalfPlane(box), arena_) : window;
            if (points.size() >= 3) {
                clipRing({points, {}, region.winding, rank}, 0, visit);
            }
        }
        for (const RingView& ring : region.rings) {
            if (overlap(disk_, ring.bounds) == Overlap::Misses) {
                continue;
            }
            const Arena::Scope scope(arena_);
            if (lines_.empty()) {
                visit(PowerCellRing{ring.points, -1 * frame_.origin(), 1, rank});
            } else if (const std::span<const Point> local = inFrame(ring.points, box);
                       local.size() >= 3) {
                clipRing({local, {}, 1, rank}, 0, visit);
            }
        }
    }

    /// The clipping done so far, for a search that counts its work instead of timing it.
    struct Effort {
        std::size_t clips = 0;
        std::size_t vertices = 0;
    };
    [[nodiscard]] Effort effort() const { return effort_; }

private:
    template <class Visit>
    void clipRing(PowerCellRing ring, std::size_t firstLine, const Visit& visit) {
        const Arena::Scope scope(arena_);
        for (std::size_t i = firstLine; i < lines_.size(); ++i) {
            const RadicalLine& line = lines_[i];
            effort_ = {effort_.clips + 1, effort_.vertices + ring.points.size()};
            const Rank behind{ring.rank.ahead + line.copies, line.neighbour};
            const auto [own, beyond] =
                behind.ahead < levels_
                    ? splitRing(ring.points, line.ownSide, arena_)
                    : std::array{clipShortRing(ring.points, line.ownSide, arena_),
                                 std::span<const Point>()};
            if (beyond.size() >= 3) {
                clipRing({beyond, {}, ring.winding, behind}, i + 1, visit);
            }
            if (own.size() < 3) {
                return;
            }
            ring.points = own;
        }
        visit(ring);
    }

    /// Around a disk far smaller than the box, the ring is first cut down to the disk's size: a
    /// radical line found between distant vertices would miss the disk by their rounding.
    std::span<const Point> inFrame(std::span<const Point> ring, const Box& box) {
        ring = shortcutOutside(ring, frame_.origin(),
                               Box::around(frame_.centre(), 1.0625 * disk_.radius), arena_);
        constexpr double kTinyRadius = 1.0 / 64;
        if (disk_.radius < kTinyRadius * box.longerSide()) {
            for (const Point inward : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
                ring = ring.empty() ? ring : clip(ring, {inward, 2 * disk_.radius}, arena_);
            }
        }
        return ring;
    }

    const Disk& disk_;
    const DiskFrame& frame_;
    std::span<const RadicalLine> lines_;
    int levels_;
    Arena& arena_;
    Effort effort_;
};

/// Calls visit(ring, frame) with the rings of region ∩ power cell in `cell`, for each of the disk's
/// ranks among `others` that is below `levels`.
template <class Visit>
void forEachPowerCellRing(DiskIndex disk, std::span<const DiskIndex> others, const Cell& cell,
                          const DiskSet& disks, int levels, Arena& arena, const Visit& visit) {
    const Arena::Scope scope(arena);
    const DiskFrame frame(disks[disk], cell.box);
    const PowerNeighbours neighbours =
        powerNeighbours(disk, others, disks, frame.origin(), frame.windowOn(cell.box),
                        levels - cell.multiplicity, arena.allocate<RadicalLine>(others.size() + 1));
    if (const Rank rank{cell.multiplicity + neighbours.ahead, neighbours.oneAhead};
        rank.ahead < levels) {
        PowerCellClipper(disks[disk], frame, neighbours.lines, levels, arena)
            .clipRegion(cell.region, cell.box, rank,
                        [&](const PowerCellRing& ring) { visit(ring, frame); });
    }
}

/// Calls visit(disk, rank, area) with the area of region ∩ disk ∩ power cell, for each disk that
/// crosses `cell` and each of its ranks below `levels`. The areas are signed, as the region's rings
/// are, and one disk and rank may get several.
template <class Visit>
void forEachPowerCellArea(const Cell& cell, const DiskSet& disks, const Integrator& integrator,
                          int levels, Arena& arena, const Visit& visit) {
    for (const DiskIndex disk : cell.crossing) {
        forEachPowerCellRing(disk, cell.crossing, cell, disks, levels, arena,
                             [&](const PowerCellRing& ring, const DiskFrame& frame) {
                                 visit(disk, ring.rank, ring.areaInDisk(frame, integrator));
                             });
    }
}

} // namespace quadcover
