#pragma once

#include "core/geometry/box.h"
#include "quadcover/coverage.h"
#include "tests/bench/report.h"

#include <filesystem>
#include <string>
#include <vector>

namespace quadcover::bench {

struct BenchScene {
    std::string name;
    Scene scene;
    double coveredArea = 0;
};

/// About the unit disk, with a coast that is rough at every scale.
[[nodiscard]] Region raggedIsland(int vertices);

/// `count` disks spread evenly over a box, which they would cover about twice over.
[[nodiscard]] std::vector<Disk> uniformDisks(const Box& box, int count);

/// Times computeCoverage on a scene that is made when its row is reached.
[[nodiscard]] std::function<Work()> timedCoverage(std::function<Scene()> make,
                                                  const Options& options = {});

/// The planar scenes that `folder`/scenes.json lists, with their reference areas. Without that
/// file, generated scenes of the same kinds, for which the exact method is the reference.
[[nodiscard]] std::vector<BenchScene> benchScenes(const std::filesystem::path& folder);

} // namespace quadcover::bench
