#pragma once

#include "core/surface/flat_scene.h"

namespace quadcover {

/// See PreparedScene::gradient.
[[nodiscard]] std::vector<AreaGradient> areaGradient(const FlatScene& scene, Job& job);

} // namespace quadcover
