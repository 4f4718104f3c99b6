#pragma once

#include "core/base/job.h"
#include "core/surface/flat_scene.h"

#include <vector>

namespace quadcover {

/// For a scene whose demand is points: the demand by which each zone is to be measured, so that a
/// point on a border counts on one side of it. It counts in the zones that hold a place just beside
/// it, and so zones that overlap still share it.
[[nodiscard]] std::vector<Demand> pointsOfZones(const FlatScene& scene,
                                                const std::vector<Region>& zones, Job& job);

} // namespace quadcover
