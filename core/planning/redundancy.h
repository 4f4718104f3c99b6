#pragma once

#include "core/surface/flat_scene.h"

#include <vector>

namespace quadcover {

/// See findRedundantSensors.
[[nodiscard]] std::vector<std::size_t> redundantSensors(const FlatScene& scene, Job& job);

} // namespace quadcover
