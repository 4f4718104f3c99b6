#pragma once

#include "core/scene.h"

#include <filesystem>
#include <string>
#include <vector>

namespace quadcover::bench {

struct BenchScene {
    std::string name;
    Scene scene;
    double coveredArea = 0;
};

/// The planar scenes that `folder`/scenes.json lists, with their reference areas. Without that
/// file, generated scenes of the same kinds, for which the exact method is the reference.
[[nodiscard]] std::vector<BenchScene> benchScenes(const std::filesystem::path& folder);

} // namespace quadcover::bench
