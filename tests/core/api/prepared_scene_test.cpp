#include "quadcover/prepared_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <algorithm>
#include <thread>

namespace quadcover::test {
namespace {

void verifySameAnswers(const PreparedScene& prepared, const Scene& scene) {
    // The order must not matter, though the two methods lay the scene flat differently.
    for (const Options& options : {Options{.method = "aqbf", .epsilon = 1e-2}, Options{.levels = 3},
                                   Options{.method = "aqbf", .epsilon = 1e-2}}) {
        EXPECT_EQ(prepared.coverage(options).atLeast, computeCoverage(scene, options).atLeast);
    }
    EXPECT_EQ(prepared.sensorShares(), computeSensorShares(scene));
    EXPECT_EQ(prepared.redundantSensors(), findRedundantSensors(scene));
    EXPECT_TRUE(std::ranges::equal(prepared.gaps(), findGaps(scene), {}, &Gap::area, &Gap::area));
    EXPECT_EQ(prepared.zoneCoverage({scene.region}).at(0).coveredArea(),
              computeZoneCoverage(scene, {scene.region}).at(0).coveredArea());
    const PlacementOptions one{.count = 1, .radius = scene.disks.front().radius, .effort = 0.002};
    EXPECT_EQ(prepared.place(one).disks, placeSensors(scene, one).disks);
}

} // namespace

TEST(PreparedSceneTest, answersHaveTheBitsOfTheFreeFunctions) {
    for (Scene scene : {randomScene(1), sceneIn({{0, 40}, {20, 55}},
                                                {{{5, 45}, 700}, {{12, 50}, 300}, {{12, 50}, 100}},
                                                Surface::Earth)}) {
        const PreparedScene first(scene);
        verifySameAnswers(first, scene);
        const double covered = first.coverage().coveredArea();

        std::ranges::for_each(scene.disks, [](Disk& disk) { disk.radius /= 3; });
        const PreparedScene second = first.withDisks(scene.disks);
        verifySameAnswers(second, scene);
        EXPECT_EQ(&second.region(), &first.region());
        EXPECT_LT(second.coverage().coveredArea(), covered);
        EXPECT_EQ(first.coverage().coveredArea(), covered);
    }
}

TEST(PreparedSceneTest, itOutlivesWhatItWasMadeFrom) {
    const PreparedScene scene =
        PreparedScene(sceneIn({{0, 0}, {2, 1}}, {})).withDisks({{{1, 1}, 9}});
    EXPECT_EQ(scene.coverage().coveredArea(), 2);
}

TEST(PreparedSceneTest, threadsShareOne) {
    const Scene scene = caribbeanScene();
    const PreparedScene prepared(scene);
    std::vector<double> areas(4);
    {
        std::vector<std::jthread> threads;
        threads.reserve(areas.size());
        for (double& area : areas) {
            threads.emplace_back([&] { area = prepared.coverage().coveredArea(); });
        }
    }
    EXPECT_EQ(areas, std::vector(4, computeCoverage(scene).coveredArea()));
}

TEST(PreparedSceneTest, aFailureOrAStopLeavesItUsable) {
    const PreparedScene bad(sceneIn({{0, 0}, {2, 1}}, {{{0, 0}, -1}}));
    EXPECT_THROW(std::ignore = bad.coverage(), InputError);
    EXPECT_THROW(std::ignore = bad.gaps(), InputError);
    const PreparedScene good = bad.withDisks({});
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(std::ignore = good.gaps(0, {stop.get_token()}), Cancelled);
    EXPECT_EQ(good.gaps().at(0).area, 2);
}

} // namespace quadcover::test
