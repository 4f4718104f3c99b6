#include "core/base/random.h"
#include "core/geometry/rings.h"
#include "quadcover/coverage_tracker.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <gtest/gtest.h>

#include <numbers>

namespace quadcover::test {
namespace {

/// Moves, resizes, copies, switches off or adds one disk.
void editAtRandom(CoverageTracker& tracker, const Box& bounds, double radius, Random& random) {
    const auto any = [&] {
        return static_cast<std::size_t>(
            random.integer(0, static_cast<int>(tracker.disks().size()) - 1));
    };
    const std::size_t index = any();
    const Disk fresh{randomPointIn(random, bounds), radius * random.uniform(0.2, 2)};
    const Disk old = tracker.disks()[index];
    const std::array choices{fresh,
                             fresh,
                             Disk{old.centre, fresh.radius},
                             Disk{old.centre, 0},
                             tracker.disks()[any()],
                             Disk{old.centre + 1e-4 * (fresh.centre - old.centre), old.radius}};
    tracker.setDisk(random.integer(0, 999) == 0 ? tracker.disks().size() : index,
                    choices.at(static_cast<std::size_t>(random.integer(0, 5))));
}

void expectAsAfresh(CoverageTracker& tracker, Scene scene, double tolerance) {
    const Coverage tracked = tracker.coverage();
    scene.disks = tracker.disks();
    const Coverage fresh =
        computeCoverage(scene, {.levels = static_cast<int>(tracked.atLeast.size())});
    for (std::size_t level = 0; level < fresh.atLeast.size(); ++level) {
        ASSERT_RELATIVE(tracked.atLeast[level], fresh.atLeast[level], tolerance);
    }
    EXPECT_EQ(tracked.demandAtLeast, fresh.demandAtLeast);
}

TEST(CoverageTrackerTest, aHundredThousandEditsLeaveTheAreasOfAFreshComputation) {
    Scene scene = randomScene(4);
    const Box bounds = boundsOf(scene.region);
    const double radius = bounds.longerSide() / 70;
    Random random(1);
    scene.disks.resize(2000);
    std::ranges::generate(scene.disks, [&] { return Disk{randomPointIn(random, bounds), radius}; });
    CoverageTracker tracker(PreparedScene(scene), 3);
    int wholeComputations = 0;
    for (int edit = 0; edit < 100'000; ++edit) {
        editAtRandom(tracker, bounds, radius, random);
        bool isWhole = false;
        std::ignore =
            tracker.coverage({.progress = [&](double done) { isWhole = isWhole || done < 1; }});
        wholeComputations += isWhole ? 1 : 0;
    }
    EXPECT_EQ(wholeComputations, 1);
    expectAsAfresh(tracker, scene, 1e-12);
}

TEST(CoverageTrackerTest, followsDegenerateAndVastDisks) {
    for (const auto& [name, scene] : seededScenes(10, 30)) {
        SCOPED_TRACE(name);
        CoverageTracker tracker(PreparedScene(scene), 2);
        Random random(2);
        for (int edit = 0; edit < 30; ++edit) {
            const double radius = edit % 10 == 8 ? 1e20 : random.integer(0, 6);
            tracker.setDisk(static_cast<std::size_t>(edit) %
                                std::min<std::size_t>(3, tracker.disks().size() + 1),
                            {{1.0 * random.integer(-8, 8), 1.0 * random.integer(-8, 8)}, radius});
            Scene now = scene;
            now.disks = tracker.disks();
            const Coverage fresh = computeCoverage(now, {.levels = 2});
            ASSERT_NEAR(tracker.coverage().atLeast[0], fresh.atLeast[0], 1e-13 * fresh.regionArea);
            ASSERT_NEAR(tracker.coverage().atLeast[1], fresh.atLeast[1], 1e-13 * fresh.regionArea);
        }
    }
}

TEST(CoverageTrackerTest, followsEditsOnTheEarthAndItsDemand) {
    for (Scene scene :
         {caribbeanScene(), sceneIn(Box::world(), {{{179, 0}, 100}}, Surface::Earth)}) {
        const Box bounds = boundsOf(scene.region);
        scene.demand = Demand(Surface::Earth, std::vector<DemandPoint>{{{-66.4, 18.2}, 5}});
        CoverageTracker tracker{PreparedScene(scene)};
        Random random(3);
        for (int edit = 0; edit < 200; ++edit) {
            editAtRandom(tracker, bounds, edit % 50 == 1 ? 3000 : 60, random);
            std::ignore = tracker.coverage();
        }
        tracker.setDisk(0, {{-66.4, 18.2}, 50});
        expectAsAfresh(tracker, scene, 1e-7);
        EXPECT_EQ(tracker.coverage().coveredDemand(), 5);
    }
}

TEST(CoverageTrackerTest, aLevelThatEmptiesIsZero) {
    CoverageTracker tracker(
        PreparedScene(sceneIn({{0, 0}, {10, 10}}, {{{3, 3}, 1.1}, {{3.7, 3.1}, 1}})), 2);
    EXPECT_GT(tracker.coverage().atLeast[1], 1);
    tracker.setDisk(1, {{7, 7}, 1});
    EXPECT_EQ(tracker.coverage().atLeast[1], 0);
    ASSERT_RELATIVE(tracker.coverage().coveredArea(), 2.21 * std::numbers::pi, 1e-14);
}

TEST(CoverageTrackerTest, aRefusedEditChangesNothing) {
    const Scene scene = randomScene(1);
    CoverageTracker tracker{PreparedScene(scene)};
    EXPECT_CONTAINS(messageOf<InputError>([&] { tracker.setDisk(2, {{0, 0}, -1}); }),
                    "sensor 3 has the radius -1");
    EXPECT_CONTAINS(messageOf<InputError>([&] { tracker.setDisk(999, {}); }), "no sensor 1000");
    EXPECT_EQ(tracker.coverage().atLeast, computeCoverage(scene).atLeast);
}

} // namespace
} // namespace quadcover::test
