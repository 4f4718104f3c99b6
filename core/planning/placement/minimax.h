#pragma once

#include "core/planning/placement/farthest_points.h"
#include "core/planning/placement/local_search.h"

namespace quadcover {

/// Equal sites whose radius is the distance of the farthest point.
struct Covering {
    Sites sites{};
    double radius = Box::kInfinity;
};

/// Moves the sites until the farthest point comes no nearer by `tolerance` of its distance, or
/// `work` is used up, which it lowers. Each step minimises the greatest of the peaks' distances,
/// taken as linear, with a penalty on the step's length. Sites that stand at candidates stay.
[[nodiscard]] Covering minimiseRadius(Sites sites, const FarthestPoints& points,
                                      const PlacementProblem& problem, double tolerance,
                                      double& work);

} // namespace quadcover
