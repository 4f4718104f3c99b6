#pragma once

#include "core/surface/flat_scene.h"

#include <vector>

namespace quadcover {

/// See findRedundantSensors. The first `kept` sensors stay whatever they cover.
[[nodiscard]] std::vector<std::size_t> redundantSensors(const FlatScene& scene, Job& job,
                                                        std::size_t kept = 0);

} // namespace quadcover
