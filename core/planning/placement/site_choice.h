#pragma once

// Adding sensors at candidate sites.

#include "core/planning/placement/placing.h"

namespace quadcover {

/// Each fills in all of `placement` but `after`. It comes with the scene as it was.
void chooseMostCovering(const FlatScene& scene, const PlacementOptions& options,
                        const RunControl& control, Placement& placement);
void chooseFewest(const FlatScene& scene, const PlacementOptions& options, double target,
                  const RunControl& control, Placement& placement);
void chooseLeastRadius(const FlatScene& scene, const PlacementOptions& options, double target,
                       const RunControl& control, Placement& placement);

/// Calls visit(disks, positions among the candidates) with a choice of each of `counts` sites, in
/// that order, each found from the nearest so far.
void chooseForCounts(const FlatScene& scene, const PlacementOptions& options,
                     const Placement& placement, std::span<const std::size_t> counts,
                     const RunControl& control,
                     const std::function<void(std::vector<Disk>, std::vector<std::size_t>)>& visit);

} // namespace quadcover
