#include "core/base/random.h"
#include "core/geometry/rings.h"
#include "quadcover/coverage.h"
#include "tests/core/assertions.h"
#include "tests/core/instruction_sets.h"
#include "tests/scenes/scenes.h"

#include <numbers>

namespace quadcover::test {
namespace {

/// The kernel takes one level alone, so with two the clipper does all the work.
void expectKernelToMatchClipper(const Scene& scene, double tolerance = 1e-13) {
    const Coverage byKernel = computeCoverage(scene);
    const Coverage byClipper = computeCoverage(scene, {.levels = 2});
    EXPECT_LT(byKernel.cells.boundary, byClipper.cells.boundary / 2);
    ASSERT_RELATIVE(byKernel.coveredArea(), byClipper.coveredArea(), tolerance);
}

/// A star with a hole and an island, under small disks.
Scene speckledScene(std::uint64_t seed) {
    Scene scene = randomScene(seed);
    const Box bounds = boundsOf(scene.region);
    Random random(seed);
    scene.disks.resize(1500);
    for (Disk& disk : scene.disks) {
        disk = {randomPointIn(random, bounds), bounds.longerSide() * random.uniform(0.001, 0.03)};
    }
    return scene;
}

TEST(ChordKernelTest, matchesTheClipperAlongCoasts) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        expectKernelToMatchClipper(speckledScene(seed));
    }
}

TEST(ChordKernelTest, matchesTheClipperOnTheEarth) {
    Scene scene = speckledScene(1);
    scene.surface = Surface::Earth;
    scene = transformed(scene, [](Point point) { return Point{20, 50} + 0.1 * point; }, 8);
    expectKernelToMatchClipper(scene, 1e-9);
}

/// Tangents, repeats, nested disks, radical lines that coincide, and centres on them and on the
/// sides of cells.
TEST(ChordKernelTest, matchesTheClipperOnALatticeAndJustOffIt) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const double jitter = std::array{0.0, 1e-15, 1e-12, 1e-8, 1e-4}.at(seed % 5);
        Scene scene = sceneIn({{0, 0}, {128, 128}}, {});
        scene.region.front().holes = {{{16, 16}, {16, 64}, {64, 64}}};
        const auto near = [&](int low, int high) {
            return random.integer(low, high) + random.uniform(-jitter, jitter);
        };
        for (int i = 0; i < 1200; ++i) {
            scene.disks.push_back({{near(0, 128), near(0, 128)}, near(1, seed % 2 == 0 ? 2 : 5)});
        }
        expectKernelToMatchClipper(scene);
    }
}

TEST(ChordKernelTest, aSquareLatticeHasItsKnownArea) {
    Scene scene = sceneIn({{0, 0}, {32, 32}}, {});
    for (int i = 0; i < 32 * 32; ++i) {
        const auto [row, column] = std::div(i, 32);
        scene.disks.push_back({{column + 0.5, row + 0.5}, 0.6});
    }
    const double each = std::numbers::pi * 0.36 - 2 * lensArea({{0, 0}, 0.6}, {{1, 0}, 0.6});
    ASSERT_RELATIVE(computeCoverage(scene).coveredArea(), 1024 * each, 1e-14);
}

TEST(ChordKernelTest, everyInstructionSetAndNumberOfThreadsGivesTheSameBits) {
    const Scene scene = crowdedScene(20'000, 0.6);
    expectSameBitsOnEveryTarget([&] {
        return std::pair(computeCoverage(scene).atLeast, computeCoverage(speckledScene(3)).atLeast);
    });
    EXPECT_EQ(computeCoverage(scene, {.threads = 1}).atLeast,
              computeCoverage(scene, {.threads = 5}).atLeast);
}

} // namespace
} // namespace quadcover::test
