#pragma once

#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

namespace quadcover {

/// See placeSensors.
[[nodiscard]] Placement searchPlacement(const FlatScene& scene, const PlacementOptions& options,
                                        const RunControl& control);

} // namespace quadcover
