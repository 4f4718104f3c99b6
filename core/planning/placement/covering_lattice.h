#pragma once

// The plain answer to "cover all of this": a hexagonal lattice, less the sites whose Voronoi cells
// miss it. Of many shifts, turns and slight stretches, the one with the fewest sites is taken.

#include "core/base/job.h"
#include "core/planning/placement/uncovered_region.h"

namespace quadcover {

struct LatticeSearch {
    /// The ground: the parts of the region, and the points.
    const UncoveredRegion& region;
    std::span<const DemandPoint> points;
    Job& job;
    std::uint64_t seed = 0;
    /// At 1 it tries lattices for about a third of a second.
    double effort = 1;
    /// Whether it tries those along the axes too, which come out alike for every seed.
    bool triesAligned = true;
    /// What it has taken so far, in the unit of SearchScratch::work.
    double work = 0;
};

/// The ground is sampled, so a cell that only grazes it may be missed. None where the lattice would
/// have over `most` sites.
[[nodiscard]] Sites latticeOfRadius(LatticeSearch& search, double radius, std::size_t most);

/// The finest lattice that it finds with at most `count` sites. None if even `largest` needs more.
[[nodiscard]] Sites latticeOfCount(LatticeSearch& search, std::size_t count, double guess,
                                   double largest);

} // namespace quadcover
