#pragma once

#include "quadcover/scene.h"

#include <cstdint>
#include <string>
#include <vector>

namespace quadcover {

/// The paper's synthetic scene: a concave polygon of diameter 10, and disks with centres in
/// [-4, 4]² and radii from 1 to 2.5. The paper does not say how its polygons are drawn; these have
/// their vertices in turn around the origin, at random distances.
[[nodiscard]] Scene syntheticScene(int vertices, int disks, std::uint64_t seed);

struct NamedDisk {
    std::string name;
    Disk disk;
};

/// The 71 sensors of the paper's Caribbean table, in degrees and km.
[[nodiscard]] std::vector<NamedDisk> caribbeanSensors(std::uint64_t seed);

} // namespace quadcover
