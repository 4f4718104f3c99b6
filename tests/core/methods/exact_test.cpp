#include "core/base/random.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <numbers>

namespace quadcover::test {
namespace {

constexpr double kPi = std::numbers::pi;
constexpr Box kField = Box::around({}, 5);

std::vector<double> levelsIn(const Box& box, std::vector<Disk> disks, int levels) {
    return computeCoverage(sceneIn(box, std::move(disks)), {.levels = levels}).atLeast;
}

} // namespace

TEST(ExactTest, twoDisksGiveUnionAndLens) {
    const Disk a{{0.1, 0.2}, 1.5};
    const Disk b{{1.3, 0.7}, 1};
    const auto levels = levelsIn(kField, {a, b}, 3);
    ASSERT_RELATIVE(levels[0], 3.25 * kPi - lensArea(a, b), 1e-14);
    ASSERT_RELATIVE(levels[1], lensArea(a, b), 1e-14);
    ASSERT_EQ(levels[2], 0.0);
}

TEST(ExactTest, tangentDisksDoNotOverlap) {
    std::vector<Disk> disks;
    for (int i = 0; i <= 10; ++i) {
        for (int j = 0; j <= 10; ++j) {
            disks.push_back({{0.1 * i, 0.1 * j}, 0.05});
        }
    }
    const auto levels = levelsIn({{0, 0}, {1, 1}}, disks, 2);
    ASSERT_RELATIVE(levels[0], kPi / 4, 1e-14);
    ASSERT_NEAR(levels[1], 0, 1e-16);
}

TEST(ExactTest, identicalDisksEachCount) {
    const auto levels = levelsIn(kField, std::vector<Disk>(500, {{1, 1}, 2}), 501);
    ASSERT_RELATIVE(levels[499], 4 * kPi, 1e-14);
    ASSERT_EQ(levels[500], 0.0);
}

/// All the levels together hold each disk's area once.
TEST(ExactTest, nearlyIdenticalDisks) {
    for (const double spread : {1e-16, 1e-15, 1e-13, 1e-11, 1e-8, 1e-4}) {
        SCOPED_TRACE(spread);

        Random random(1);
        std::vector<Disk> disks;
        double total = 0;
        for (int i = 0; i < 40; ++i) {
            disks.push_back({Point{0.3, 0.7} + randomPointIn(random, Box::around({}, spread)),
                             1 + random.uniform(0, spread)});
            total += kPi * disks.back().radius * disks.back().radius;
        }
        const auto levels = levelsIn(kField, disks, 40);
        ASSERT_RELATIVE(std::accumulate(levels.begin(), levels.end(), 0.0), total, 1e-13);
        ASSERT_NEAR(levels.back(), kPi, 20 * spread + 1e-13);
        ASSERT_RELATIVE(levelsIn(kField, disks, 1)[0], levels[0], 1e-13);
    }
}

TEST(ExactTest, concentricDisksAHairApart) {
    std::vector<Disk> disks;
    disks.reserve(2000);
    for (int i = 0; i < 2000; ++i) {
        disks.push_back({{0.3, 0.1}, 2 - 1e-11 * i});
    }
    const auto levels = levelsIn(kField, disks, 50);
    for (std::size_t k = 0; k < levels.size(); ++k) {
        ASSERT_RELATIVE(levels[k], kPi * disks[k].radius * disks[k].radius, 1e-14);
    }
}

TEST(ExactTest, nestedDisksTangentFromBothSides) {
    std::vector<Disk> disks;
    for (int i = 0; i < 500; ++i) {
        const double radius = 2 - i / 512.0;
        disks.push_back({{0.6 * radius, 0.8 * radius}, radius});
        disks.push_back({{-0.6 * radius, -0.8 * radius}, radius});
    }
    const auto levels = levelsIn({{-5, -5}, {6, 7}}, disks, 10);
    for (std::size_t k = 0; k < levels.size(); ++k) {
        ASSERT_RELATIVE(levels[k], 2 * kPi * disks[2 * k].radius * disks[2 * k].radius, 1e-13);
    }
}

/// In polar coordinates around the point, each circle is 2 cos θ and leads within ±π/n.
TEST(ExactTest, manyCirclesThroughOnePoint) {
    for (const int count : {3, 7, 60, 5000}) {
        SCOPED_TRACE(count);

        std::vector<Disk> disks;
        for (int i = 0; i < count; ++i) {
            const double angle = 2 * kPi * i / count + 0.1;
            disks.push_back({{0.3 + std::cos(angle), 0.2 + std::sin(angle)}, 1});
        }
        const double expected = 2 * kPi + count * std::sin(2 * kPi / count);
        ASSERT_RELATIVE(levelsIn(kField, disks, 1)[0], expected, 1e-13);
        ASSERT_RELATIVE(levelsIn(kField, disks, 3)[0], expected, 1e-13);
    }
}

TEST(ExactTest, tinyDisksKeepTheirOwnDigits) {
    const Disk a{{0, 0}, 1e-9};
    const Disk b{{1e-9, 0}, 1e-9};
    const auto levels = levelsIn({{-3, -4}, {5, 7}}, {a, b}, 2);
    ASSERT_RELATIVE(levels[0], 2e-18 * kPi - lensArea(a, b), 1e-13);
    ASSERT_RELATIVE(levels[1], lensArea(a, b), 1e-13);
}

TEST(ExactTest, vastDisksAreNearlyHalfPlanes) {
    for (const double radius : {1e5, 1e8, 1e11}) {
        // Each falls short of half the square by the sliver y²/2r along its edge.
        const double half = 2 - 1 / (3 * radius);
        const auto levels =
            levelsIn(Box::around({}, 1), {{{radius, 0}, radius}, {{0, radius}, radius}}, 2);
        ASSERT_RELATIVE(levels[0] + levels[1], 2 * half, 1e-14);
        ASSERT_RELATIVE(levels[1], 1 - 1 / (3 * radius), 1e-14);
    }
}

TEST(ExactTest, diskBeyondAllScaleHoldsTheRegion) {
    ASSERT_EQ(levelsIn(Box::around({}, 1e-100), {{{1, 1}, 1e150}}, 1)[0] / 4e-200, 1.0);
}

TEST(ExactTest, scenesOfAnySizeAndPlace) {

    struct Case {
        const char* name;
        double scale;
        double offset;
    };
    const std::vector<Case> cases{
        {"tiny", 0x1p-450, 0.0}, {"vast", 0x1p450, 0.0}, {"far from the origin", 1.0, 0x1p45}};
    for (const auto& [name, scale, offset] : cases) {
        SCOPED_TRACE(name);

        const Scene scene = sceneIn({{0, 0}, {4, 3}}, {{{1, 1}, 2}, {{3, 2}, 1.5}, {{2, 0.5}, 1}});
        const Scene moved =
            transformed(scene, [&](Point p) { return scale * p + Point{offset, -offset}; }, scale);
        ASSERT_RELATIVE(computeCoverage(moved).coveredArea() / (scale * scale),
                        computeCoverage(scene).coveredArea(), 1e-14);
    }
}

TEST(ExactTest, emptyScenesAreZeroAndNotErrors) {
    ASSERT_EQ(computeCoverage({}).atLeast, std::vector{0.0});
    ASSERT_EQ(computeCoverage({}).coveredFraction(), 0.0);
    const Coverage bare = computeCoverage(sceneIn(kField, {{{0, 0}, 0}}));
    ASSERT_EQ(bare.regionArea, 100.0);
    ASSERT_EQ(bare.coveredArea(), 0.0);
}

TEST(ExactTest, repeatsInALongListEachCount) {
    Scene scene = crowdedScene(10'000, 0.3);
    const double once = computeCoverage(scene).coveredArea();
    std::ranges::copy(std::vector(scene.disks), std::back_inserter(scene.disks));
    ASSERT_RELATIVE(computeCoverage(scene, {.levels = 2}).atLeast[1], once, 1e-13);
}

TEST(ExactTest, aFlatCircleThroughTheOriginKeepsItsPlace) {
    // The squares of these sides of a right triangle have more digits than a double.
    constexpr double kUnit = 1'234'567'891;
    ASSERT_RELATIVE(levelsIn(Box::around({}, 1), {{{3 * kUnit, 4 * kUnit}, 5 * kUnit}}, 1)[0], 2.0,
                    1e-10);
}

} // namespace quadcover::test
