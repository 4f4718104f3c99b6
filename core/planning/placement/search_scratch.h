#pragma once

#include "core/base/arena.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace quadcover {

/// What one thread of a search works with.
struct SearchScratch {
    Arena arena;
    /// About the nanoseconds spent, as counted from the steps taken.
    double work = 0;
    /// For each witness, the squared distance in radii to its nearest site, and that site. All are
    /// infinitely far between two uses.
    std::vector<std::pair<double, std::uint32_t>> nearestSites;
};

} // namespace quadcover
