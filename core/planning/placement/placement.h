#pragma once

#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

namespace quadcover {

/// See placeSensors.
[[nodiscard]] Placement searchPlacement(const FlatScene& scene, const PlacementOptions& options,
                                        const RunControl& control);

/// See coverRegion.
[[nodiscard]] Placement searchCover(const FlatScene& scene, const PlacementOptions& options,
                                    double target, const RunControl& control);

/// See traceCoverageCurve.
[[nodiscard]] std::vector<CurvePoint>
searchCurve(const FlatScene& scene, const PlacementOptions& options, const Placement& placement,
            const std::function<void(const CurvePoint&)>& reached, const RunControl& control);

} // namespace quadcover
