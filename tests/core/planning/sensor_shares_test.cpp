#include "quadcover/planning.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <algorithm>
#include <numbers>

namespace quadcover::test {
namespace {

void verifyShares(const Scene& scene, double tolerance, std::size_t stride = 1) {
    const Coverage whole = computeCoverage(scene);
    const std::vector<SensorShare> shares = computeSensorShares(scene);
    ASSERT_EQ(shares.size(), scene.disks.size());
    for (std::size_t i = 0; i < shares.size(); i += stride) {
        Scene others = scene;
        others.disks[i].radius = 0;
        const double slack = tolerance * whole.regionArea;
        ASSERT_NEAR(shares[i].area,
                    computeCoverage({scene.surface, scene.region, {scene.disks[i]}}).coveredArea(),
                    slack);
        ASSERT_NEAR(shares[i].uniqueArea,
                    whole.coveredArea() - computeCoverage(others).coveredArea(), slack);
    }
}

void verifyRedundant(const Scene& scene, double tolerance) {
    Scene lean = scene;
    const std::vector<std::size_t> redundant = findRedundantSensors(scene);
    for (const std::size_t sensor : redundant) {
        lean.disks[sensor].radius = 0;
    }
    ASSERT_RELATIVE(computeCoverage(lean).coveredArea(), computeCoverage(scene).coveredArea(),
                    tolerance);
    const std::vector<SensorShare> shares = computeSensorShares(lean);
    for (std::size_t i = 0; i < shares.size(); ++i) {
        ASSERT_EQ(shares[i].uniqueArea == 0, std::ranges::binary_search(redundant, i));
    }
}

} // namespace

TEST(SensorSharesTest, sharesEqualEachSensorAloneAndLeftOut) {
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        verifyShares(seed % 2 == 0 ? randomScene(seed) : gridScene(seed), 1e-12);
    }
}

TEST(SensorSharesTest, sharesHoldOnTheEarth) {
    verifyShares(caribbeanScene(), 1e-7, 7);
    verifyShares(
        sceneIn(
            Box::world(),
            {{{179, 0}, 900}, {{-175, 2}, 700}, {{0, 88}, 2000}, {{90, 75}, 800}, {{10, 10}, 9000}},
            Surface::Earth),
        1e-6);
}

TEST(SensorSharesTest, aRepeatedOrHiddenSensorHasNoUniqueArea) {
    const std::vector<SensorShare> shares = computeSensorShares(sceneIn(
        {{0, 0}, {10, 10}}, {{{3, 3}, 1}, {{3, 3}, 1}, {{7, 7}, 2}, {{7.5, 7}, 1}, {{50, 50}, 1}}));
    ASSERT_RELATIVE(shares[1].area, std::numbers::pi, 1e-14);
    ASSERT_RELATIVE(shares[2].uniqueArea, 3 * std::numbers::pi, 1e-14);
    ASSERT_TRUE(shares[0].uniqueArea == 0 && shares[1].uniqueArea == 0 &&
                shares[3].uniqueArea == 0);
    ASSERT_EQ(shares[4], SensorShare());
}

TEST(SensorSharesTest, sharesRepeatOnAnyNumberOfThreads) {
    const Scene scene = crowdedScene(5000, 1);
    ASSERT_TRUE(computeSensorShares(scene, 1) == computeSensorShares(scene, 3));
}

TEST(SensorSharesTest, theRedundantSetLosesNothingAndLeavesNoneOver) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        verifyRedundant(seed % 2 == 0 ? randomScene(seed) : gridScene(seed), 1e-12);
    }
    verifyRedundant(crowdedScene(3000, 4), 1e-12);
    verifyRedundant(crowdedScene(3000, 40), 1e-12);
    Scene doubled = caribbeanScene();
    std::ranges::copy(caribbeanScene().disks, std::back_inserter(doubled.disks));
    verifyRedundant(doubled, 1e-8);
}

TEST(SensorSharesTest, ofTwoThatCoverForEachOtherTheFirstStays) {
    const Scene scene =
        sceneIn({{0, 0}, {1, 1}}, {{{0.5, 0.5}, 2}, {{0.4, 0.5}, 2}, {{0.2, 0.2}, 0.1}});
    ASSERT_EQ(findRedundantSensors(scene), (std::vector<std::size_t>{1, 2}));
}

TEST(SensorSharesTest, roundingIsNoUniqueArea) {
    const Scene inNotch{
        Surface::Plane, {{{{0, 0}, {8, 0}, {8, 8}, {4, 1}, {0, 8}}}}, {{{4, 6}, 2}, {{4, 4}, 1}}};
    ASSERT_EQ(findRedundantSensors(inNotch).size(), 2);
    const Scene touching =
        sceneIn({{0, 0}, {0.8, 0.8}},
                {{{0.8, 0.55}, 0.25}, {{0.9500000000000001, 0.6000000000000001}, 0.25}});
    ASSERT_EQ(findRedundantSensors(touching), std::vector<std::size_t>{1});
}

TEST(SensorSharesTest, zonesAddUpToTheWhole) {
    for (const Surface surface : {Surface::Plane, Surface::Earth}) {
        const double scale = surface == Surface::Earth ? 100 : 1;
        const Box whole{{170, 50}, {194, 70}};
        const Scene scene = sceneIn(whole,
                                    {{{180, 60}, 4 * scale},
                                     {{184, 62}, 3 * scale},
                                     {{171, 69}, 2 * scale},
                                     {{-168, 55}, 3 * scale}},
                                    surface);
        std::vector<Region> zones(4);
        for (unsigned q = 0; q < 4; ++q) {
            zones[q] = {rectangle(whole.quadrant(q))};
        }
        const Coverage total = computeCoverage(scene, {.levels = 2});
        std::array<double, 3> sums{};
        for (const Coverage& zone : computeZoneCoverage(scene, zones, 2)) {
            sums = {sums[0] + zone.regionArea, sums[1] + zone.atLeast[0],
                    sums[2] + zone.atLeast[1]};
        }
        ASSERT_RELATIVE(sums[0], total.regionArea, 1e-7);
        ASSERT_RELATIVE(sums[1], total.atLeast[0], 1e-6);
        ASSERT_RELATIVE(sums[2], total.atLeast[1], 2e-6);
    }
}

TEST(SensorSharesTest, theSmallSensorsGoBeforeTheLarge) {
    const Scene scene =
        sceneIn({{0, 0}, {2, 1}}, {{{0.5, 0.5}, 0.8}, {{1, 0.5}, 2}, {{1.5, 0.5}, 0.8}});
    EXPECT_EQ(findRedundantSensors(scene), (std::vector<std::size_t>{0, 2}));
}

} // namespace quadcover::test
