#pragma once

#include "core/geometry/box.h"
#include "quadcover/coverage.h"

#include <cstdint>
#include <functional>

namespace quadcover::test {

[[nodiscard]] Polygon rectangle(const Box& box);
[[nodiscard]] Scene sceneIn(const Box& box, std::vector<Disk> disks,
                            Surface surface = Surface::Plane);

/// A star with a hole and an island in it, under disks of very different sizes.
[[nodiscard]] Scene randomScene(std::uint64_t seed);

/// Vertices, centres and radii are small integers, so that tangents, shared points, repeats and
/// vertices on circles are the rule.
[[nodiscard]] Scene gridScene(std::uint64_t seed);

struct NamedScene {
    std::string name;
    Scene scene;
};

/// The first few of either kind.
[[nodiscard]] std::vector<NamedScene> seededScenes(std::uint64_t random, std::uint64_t onGrid);

/// The disks scattered over a square of side 100, enough of them to keep several threads busy.
[[nodiscard]] Scene crowdedScene(int disks, double radius);

/// Circles through the origin, whose centres are spread evenly over an angle.
[[nodiscard]] Scene rosetteScene(int disks, double spread);

/// The example of that name.
[[nodiscard]] Scene caribbeanScene();

[[nodiscard]] Scene transformed(Scene scene, const std::function<Point(Point)>& move,
                                double scale = 1);

/// The area common to two disks.
[[nodiscard]] double lensArea(const Disk& a, const Disk& b);

} // namespace quadcover::test
