#pragma once

#include "core/planning/placement/region_constraint.h"
#include "core/planning/placement/uncovered_region.h"

#include <stop_token>

namespace quadcover {

[[nodiscard]] std::optional<Point> allowedNear(const Disk& disk, const RegionConstraint* constraint,
                                               const PlaceIndex* candidates);

/// What every part of a search shares.
struct PlacementProblem {
    const UncoveredRegion& uncovered;
    /// Null where centres may go anywhere.
    const RegionConstraint* constraint = nullptr;
    std::stop_token stop{};
    /// Null unless centres must stand at these.
    const PlaceIndex* candidates = nullptr;

    /// The nearest place at which a disk may be centred. None where the region is too thin.
    [[nodiscard]] std::optional<Point> allowedNear(const Disk& disk) const {
        return quadcover::allowedNear(disk, constraint, candidates);
    }
};

struct LocalSearchLimits {
    /// Only the first so many sites move.
    std::size_t moving = 0;
    /// How far each may go east or north, in its radii.
    double range = 0;
    /// It ends when a step gains less than this fraction of one disk's area.
    double tolerance = 0;
    double work = 0;
    /// It gives up once it gains too slowly to reach this area.
    double rival = 0;
};

/// The range of a local search over all the sites.
constexpr double kWholeRange = 4;
/// A tolerance at which only rounding ends a local search.
constexpr double kFinestTolerance = 1e-15;

/// Maximises the covered area by L-BFGS, and returns it. Among candidates, the sites then step
/// to those nearby that cover the most. A stop ends it early.
double localSearch(Sites& sites, const LocalSearchLimits& limits, const PlacementProblem& problem,
                   SearchScratch& scratch);

} // namespace quadcover
