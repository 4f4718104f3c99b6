#include "core/quadtree/cell.h"

#include "core/base/check.h"

#include <cmath>
#include <numeric>

namespace quadcover {
namespace {

/// The squared distances from a coordinate to the nearest and the farthest point of an interval.
struct SquaredDistances {
    double nearest;
    double farthest;

    SquaredDistances(double aboveLow, double belowHigh) {
        const double gap = std::min(aboveLow, belowHigh);
        const double span = std::max(aboveLow, belowHigh);
        const double outside = (gap - std::abs(gap)) / 2; // min(gap, 0) without a branch.
        nearest = outside * outside;
        farthest = span * span;
    }
};

} // namespace

bool Cell::canSplit() const {
    // Keeps the recursion shallow and squares of lengths far from underflow.
    constexpr int kDeepest = 120;
    return depth < kDeepest && box.quadrant(0).hasArea() && box.quadrant(3).hasArea();
}

Cell rootCell(const Box& box, const ClippedRegion& region, const DiskSet& disks, Arena& arena) {
    const std::span<DiskIndex> everyDisk = arena.allocate<DiskIndex>(disks.size());
    std::iota(everyDisk.begin(), everyDisk.end(), 0);
    Cell root{box, 0, region, 0, arena.allocate<DiskIndex>(disks.size()), everyDisk};
    std::size_t count = 0;
    for (DiskIndex index = 0; index < disks.size(); ++index) {
        const Overlap found = overlap(disks[index], box);
        if (found == Overlap::Crosses) {
            root.crossing[count++] = index;
        } else if (found == Overlap::Contains) {
            root.multiplicity += disks.copies(index);
        }
    }
    root.crossing = root.crossing.first(count);
    return root;
}

std::array<Cell, 4> split(const Cell& parent, const DiskSet& disks, Arena& arena) {
    QUADCOVER_CHECK(parent.canSplit());
    // The children keep the parent's order of disks, which the search for atoms relies on.
    const Box box = parent.box;
    const Point middle = box.centre();
    const std::size_t capacity = parent.crossing.size();
    const std::span<DiskIndex> lists = arena.allocate<DiskIndex>(4 * capacity);
    std::array<std::size_t, 4> counts{};
    std::array<int, 4> multiplicities{};

    // In a long list nearly every disk is clear of both midlines, and so crosses one child alone.
    const bool isLong = capacity > 48;
    for (const DiskIndex index : parent.crossing) {
        const auto& [centre, radius] = disks[index];
        const double outer = radius * radius * (1 + kSquareSlack);
        if (const Point offset = centre - middle;
            isLong && std::min(offset.x * offset.x, offset.y * offset.y) >= outer) {
            const std::size_t q = (offset.x > 0 ? 1U : 0U) + (offset.y > 0 ? 2U : 0U);
            lists[q * capacity + counts[q]++] = index;
            continue;
        }
        // overlap() for four boxes at once, without branches: the outcomes cannot be predicted.
        const int copies = disks.copies(index);
        const std::array columns{SquaredDistances(centre.x - box.min.x, middle.x - centre.x),
                                 SquaredDistances(centre.x - middle.x, box.max.x - centre.x)};
        const std::array rows{SquaredDistances(centre.y - box.min.y, middle.y - centre.y),
                              SquaredDistances(centre.y - middle.y, box.max.y - centre.y)};
        const double inner = radius * radius * (1 - kSquareSlack);
#pragma GCC unroll 4
        for (std::size_t q = 0; q < 4; ++q) {
            const SquaredDistances& column = columns[q % 2];
            const SquaredDistances& row = rows[q / 2];
            const auto reaches = static_cast<int>(column.nearest + row.nearest < outer);
            const auto contains = static_cast<int>(column.farthest + row.farthest < inner);
            lists[q * capacity + counts[q]] = index;
            counts[q] += static_cast<std::size_t>(reaches - contains);
            multiplicities[q] += contains * copies;
        }
    }

    const std::array<ClippedRegion, 4> parts = quarter(parent.region, box, arena);
    const auto child = [&](unsigned q) {
        return Cell{box.quadrant(q),
                    parent.depth + 1,
                    parts[q],
                    parent.multiplicity + multiplicities[q],
                    lists.subspan(q * capacity, counts[q]),
                    parent.crossing,
                    parent.largestContaining};
    };
    return {child(0), child(1), child(2), child(3)};
}

} // namespace quadcover
