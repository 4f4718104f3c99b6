#include "core/base/random.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <algorithm>

namespace quadcover::test {
namespace {

void verifySameLevels(const Coverage& actual, const Coverage& expected, double areaScale,
                      double tolerance) {
    for (std::size_t k = 0; k < actual.atLeast.size(); ++k) {
        ASSERT_NEAR(actual.atLeast[k] / areaScale, expected.atLeast[k],
                    tolerance * expected.regionArea);
    }
}

} // namespace

TEST(PropertiesTest, exactAgreesWithCgal) {
    for (const auto& [name, scene] : seededScenes(60, 250)) {
        SCOPED_TRACE(name);

        const Coverage reference = computeCoverage(scene, {.method = "cgal", .levels = 4});
        verifySameLevels(computeCoverage(scene, {.levels = 4}), reference, 1, 1e-13);
        verifySameLevels(computeCoverage(scene), reference, 1, 1e-13);
    }
}

/// It takes minutes, so it runs only with --gtest_also_run_disabled_tests.
TEST(PropertiesTest, DISABLED_exactAgreesWithCgalOnAMillionDegenerateScenes) {
    double worst = 0;
    for (std::uint64_t seed = 0; seed < 1'000'000; ++seed) {
        Scene scene = gridScene(seed);
        scene.disks.resize(std::min<std::size_t>(scene.disks.size(), 2 + seed % 5));
        const Coverage reference =
            computeCoverage(scene, {.method = "cgal", .levels = 2, .threads = 1});
        const Coverage exact = computeCoverage(scene, {.levels = 2});
        const double error =
            std::max({std::abs(computeCoverage(scene).coveredArea() - reference.atLeast[0]),
                      std::abs(exact.atLeast[0] - reference.atLeast[0]),
                      std::abs(exact.atLeast[1] - reference.atLeast[1])}) /
            reference.regionArea;
        ASSERT_LT(error, 1e-13) << "seed " << seed;
        worst = std::max(worst, error);
    }
    std::cout << "The largest difference is " << worst << " of the region.\n";
}

TEST(PropertiesTest, exactAgreesWithCgalInACrowd) {
    const Scene scene = crowdedScene(1500, 2);
    verifySameLevels(computeCoverage(scene, {.levels = 2}),
                     computeCoverage(scene, {.method = "cgal", .levels = 2}), 1, 1e-13);
}

/// On a grid scene this also turns each exact coincidence into a near one.
TEST(PropertiesTest, movingTurningAndScalingChangeNothing) {
    for (const auto& [name, scene] : seededScenes(200, 600)) {
        SCOPED_TRACE(name);

        Random random(scene.disks.size() + scene.region.front().outline.size());
        const double scale = std::exp(random.uniform(-20, 20));
        const double angle = random.uniform(0, 7);
        const Point shift = randomPointIn(random, Box::around({}, 10));
        const Scene moved = transformed(
            scene,
            [&](Point p) {
                return scale * (std::cos(angle) * p + std::sin(angle) * Point{-p.y, p.x} + shift);
            },
            scale);
        verifySameLevels(computeCoverage(moved, {.levels = 6}),
                         computeCoverage(scene, {.levels = 6}), scale * scale, 1e-12);
    }
}

/// As it stands, and turned so that each coincidence is off by a rounding.
TEST(PropertiesTest, boundaryAgreesWithExact) {
    for (const auto& [name, scene] : seededScenes(200, 1500)) {
        SCOPED_TRACE(name);

        const Coverage exact = computeCoverage(scene);
        const Scene turned = transformed(
            scene, [](Point p) { return 0.6 * p + 0.8 * Point{-p.y, p.x} + Point{0.1, 0.7}; });
        verifySameLevels(computeCoverage(scene, {.method = "boundary"}), exact, 1, 1e-13);
        verifySameLevels(computeCoverage(turned, {.method = "boundary"}), exact, 1, 1e-12);
    }
}

TEST(PropertiesTest, aqbfIsCloseToExact) {
    for (const auto& [name, scene] : seededScenes(40, 40)) {
        SCOPED_TRACE(name);

        const Coverage estimate = computeCoverage(scene, {.method = "aqbf", .epsilon = 1e-3});
        ASSERT_NEAR(estimate.coveredArea(), computeCoverage(scene).coveredArea(),
                    2.5 * estimate.errorBound.value_or(0) + 1e-12);
    }
}

TEST(PropertiesTest, roundingMakesNoLevelLargerThanTheOneBelow) {
    for (auto [name, scene] : seededScenes(0, 300)) {
        // Each disk a second time, larger by a rounding or two.
        for (const Disk& disk : std::vector(scene.disks)) {
            scene.disks.push_back({disk.centre, disk.radius * (1 + 4e-16)});
        }
        const Coverage coverage = computeCoverage(scene, {.levels = 8});
        EXPECT_TRUE(std::ranges::is_sorted(coverage.atLeast, std::greater())) << name;
        EXPECT_LE(coverage.coveredArea(), coverage.regionArea) << name;
    }
}

} // namespace quadcover::test
