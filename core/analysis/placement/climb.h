#pragma once

#include "core/analysis/placement/fence.h"
#include "core/analysis/placement/free_ground.h"

#include <stop_token>

namespace quadcover {

/// What every part of a search shares.
struct Terrain {
    const FreeGround& ground;
    /// Null where centres may go anywhere.
    const Fence* fence = nullptr;
    std::stop_token stop{};
};

struct ClimbLimits {
    /// Only the first so many sites move.
    std::size_t moving = 0;
    /// How far each may go east or north, in its radii.
    double range = 0;
    /// It ends when a step gains less than this share of one disk's area.
    double tolerance = 0;
    double work = 0;
};

/// Moves sites uphill by L-BFGS, and returns the area that they then cover. A stop ends it early.
double climb(Sites& sites, const ClimbLimits& limits, const Terrain& terrain, Workshop& workshop);

} // namespace quadcover
