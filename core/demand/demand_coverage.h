#pragma once

#include "core/demand/demand_data.h"
#include "core/demand/point_tree.h"
#include "core/geometry/loops.h"
#include "core/surface/flat_scene.h"
#include "quadcover/coverage.h"

namespace quadcover {

/// Null for a scene without a demand. Throws InputError if the demand is for the other surface.
[[nodiscard]] const DemandData* demandOf(const FlatScene& scene);

[[nodiscard]] inline bool hasPointDemand(const FlatScene& scene) {
    return scene.demand() && demandOf(scene)->kind() == DemandData::Kind::Points;
}

/// The points of the scene's demand that have a value and lie in the region or on its edge.
[[nodiscard]] std::shared_ptr<const PointTree> pointsInRegion(const FlatScene& scene);

/// Fills in the demand, if the scene has one, for as many levels as `coverage` has.
void addDemand(const FlatScene& scene, Coverage& coverage, Job& job);

/// Below this, what the line integrals of a demand leave is their rounding.
[[nodiscard]] inline double negligibleDemand(const DemandData& demand) {
    return 1e-13 * demand.total();
}

} // namespace quadcover
