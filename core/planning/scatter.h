#pragma once

#include "quadcover/scene.h"

#include <cstdint>
#include <vector>

namespace quadcover {

enum class Pattern : std::uint8_t { Random, Square, Hexagonal };

/// `count` points inside a region, spread evenly by area. A lattice gets the widest spacing that
/// fits them; where it then has too many, the outermost are left out. Only Random uses the seed.
/// Gives fewer for a region too thin to hit, and none for an empty one.
[[nodiscard]] std::vector<Point> scatter(Surface surface, const Region& region, Pattern pattern,
                                         int count, std::uint64_t seed);

} // namespace quadcover
