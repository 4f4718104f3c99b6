#pragma once

#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

#include <vector>

namespace quadcover {

/// See computeSensorShares.
[[nodiscard]] std::vector<SensorShare> sensorShares(const FlatScene& scene, Job& job);

} // namespace quadcover
