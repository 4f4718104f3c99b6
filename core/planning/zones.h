#pragma once

#include "core/surface/flat_scene.h"

#include <vector>

namespace quadcover {

/// See computeZoneCoverage.
[[nodiscard]] std::vector<Coverage> zoneCoverage(const FlatScene& scene,
                                                 const std::vector<Region>& zones, int levels,
                                                 int threads, const RunControl& control);

} // namespace quadcover
