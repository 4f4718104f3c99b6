#include "core/power_diagram/pruning.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

DiskIndex leaderAtCentre(const Cell& cell, const DiskSet& disks) {
    const Point centre = cell.box.centre();
    DiskIndex leader = cell.crossing.front();
    double least = Box::kInfinity;
    for (const DiskIndex index : cell.crossing) {
        const double value = power(disks[index], centre);
        leader = value < least ? index : leader;
        least = std::min(least, value);
    }
    return leader;
}

void dropBehindLeader(Cell& cell, const DiskSet& disks, DiskIndex leader) {
    const Point centre = cell.box.centre();
    std::size_t kept = 0;
    for (const DiskIndex index : cell.crossing) {
        const HalfPlane difference = powerDifference(disks[leader], disks[index], centre);
        const bool matters =
            index == leader || difference.offset < difference.variationOver(cell.box);
        cell.crossing[kept] = index;
        kept += static_cast<std::size_t>(matters);
    }
    cell.crossing = cell.crossing.first(kept);
}

/// The greatest of several linear functions is convex. A linear function that is above it at the
/// four corners is therefore above it all over the cell.
void dropBehindFirstRanks(Cell& cell, const DiskSet& disks, DiskIndex leader, std::size_t ranks,
                          Arena& arena) {
    struct Entry {
        HalfPlane difference;
        DiskIndex index;
    };
    const Point centre = cell.box.centre();
    const std::span<Entry> entries = arena.allocate<Entry>(cell.crossing.size());
    std::ranges::transform(cell.crossing, entries.begin(), [&](DiskIndex index) {
        return Entry{powerDifference(disks[leader], disks[index], centre), index};
    });
    std::ranges::nth_element(entries, entries.begin() + static_cast<std::ptrdiff_t>(ranks - 1), {},
                             [](const Entry& entry) { return entry.difference.offset; });

    const std::array<Point, 4> corners = cell.box.relativeTo(centre).corners();
    std::array<double, 4> ceilings{};
    ceilings.fill(-Box::kInfinity);
    std::size_t kept = 0;
    for (const Entry& entry : entries) {
        bool matters = kept < ranks;
        for (std::size_t c = 0; c < corners.size(); ++c) {
            const double value = entry.difference.at(corners[c]);
            if (kept < ranks) {
                ceilings[c] = std::max(ceilings[c], value);
            }
            matters = matters || value < ceilings[c];
        }
        if (matters) {
            cell.crossing[kept++] = entry.index;
        }
    }
    cell.crossing = cell.crossing.first(kept);
}

} // namespace

void dropOutranked(Cell& cell, const DiskSet& disks, int wanted, Arena& arena) {
    const DiskIndex leader = leaderAtCentre(cell, disks);
    const auto ranks = static_cast<std::size_t>(wanted);
    if (disks.copies(leader) >= wanted) {
        dropBehindLeader(cell, disks, leader);
    } else if (ranks < cell.crossing.size()) {
        dropBehindFirstRanks(cell, disks, leader, ranks, arena);
    }
}

bool isLayered(Cell& cell, const DiskSet& disks, int wanted, std::span<RadicalLine> buffer) {
    const Point centre = cell.box.centre();
    const Box window = cell.box.relativeTo(centre);
    const auto isSimple = [&](DiskIndex index) {
        return powerNeighbours(index, cell.crossing, disks, centre, window, wanted, buffer)
                   .lines.size() < buffer.size();
    };
    // Nearly every cell fails on its leader, which spares it the sorting.
    if (!isSimple(leaderAtCentre(cell, disks))) {
        return false;
    }
    // With the outer disks first, the search for an inner one ends at once.
    std::ranges::sort(cell.crossing,
                      [&](DiskIndex a, DiskIndex b) { return isLarger(a, b, disks); });
    return std::ranges::all_of(cell.crossing, isSimple);
}

} // namespace quadcover
