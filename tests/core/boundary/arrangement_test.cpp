#include "core/boundary/faces.h"
#include "core/surface/flat_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <algorithm>
#include <numbers>

namespace quadcover::test {
namespace {

/// The loops around each multiplicity enclose what the exact method finds, which builds no loop.
void verifyLevels(const Scene& scene, int levels, double tolerance = 1e-12) {
    const RunControl control;
    Job job(control, 0);
    const std::shared_ptr<const Sheets> sheets = FlatScene::borrowing(scene).sheets(job);
    const SceneArrangement arrangement(*sheets, levels, job, 0);
    const Coverage exact = computeCoverage(scene, {.levels = levels});
    std::vector<double> atLeast{exact.regionArea};
    atLeast.insert(atLeast.end(), exact.atLeast.begin(), exact.atLeast.end());
    atLeast.push_back(0);
    for (int level = 0; level <= levels; ++level) {
        double area = 0;
        for (const Face& face : arrangement.facesIn(
                 {level, level < levels ? level + 1 : MultiplicityRange::kUnbounded}, job)) {
            for (const SheetLoop& part : face) {
                area += areaOf(part.loop, (*sheets)[part.sheet].integrator);
            }
        }
        const auto index = static_cast<std::size_t>(level);
        ASSERT_NEAR(area, atLeast[index] - atLeast[index + 1], tolerance * exact.regionArea)
            << "under " << level;
    }
}

std::vector<std::size_t> loopCountsOfFaces(const Scene& scene, MultiplicityRange range) {
    const RunControl control;
    Job job(control, 1);
    const std::shared_ptr<const Sheets> sheets = FlatScene::borrowing(scene).sheets(job);
    std::vector<std::size_t> counts;
    for (const Face& face : SceneArrangement(*sheets, range.levels(), job, 0).facesIn(range, job)) {
        counts.push_back(face.size());
    }
    std::ranges::sort(counts);
    return counts;
}

} // namespace

TEST(ArrangementTest, levelsAgreeWithTheExactMethod) {
    for (const auto& [name, scene] : seededScenes(200, 1500)) {
        SCOPED_TRACE(name);
        verifyLevels(scene, 4);
        // Turned, each coincidence is off by a rounding.
        verifyLevels(
            transformed(scene,
                        [](Point p) { return 0.6 * p + 0.8 * Point{-p.y, p.x} + Point{0.1, 0.7}; }),
            4);
    }
    verifyLevels(crowdedScene(5000, 2), 6);
    verifyLevels(caribbeanScene(), 3, 1e-9);
}

TEST(ArrangementTest, coincidencesMayBeOffByAnyAmount) {
    Random random(1);
    for (auto [name, scene] : seededScenes(0, 1200)) {
        SCOPED_TRACE(name);
        const double noise = std::pow(10.0, random.uniform(-15, -6));
        for (Disk& disk : scene.disks) {
            disk = {randomPointIn(random, Box::around(disk.centre, noise)),
                    disk.radius + random.uniform(-noise, noise)};
        }
        verifyLevels(scene, 3, 1e-10);
    }
}

TEST(ArrangementTest, manyCirclesThroughOnePoint) {
    for (const int disks : {7, 40, 2000}) {
        for (const double spread : {2.0, 2 * std::numbers::pi}) {
            SCOPED_TRACE(disks);
            Scene scene = rosetteScene(disks, spread);
            verifyLevels(scene, 1);
            verifyLevels(scene, 40);
            // With the point on an edge of the region.
            scene.region = {rectangle({{-3, 0}, {3, 3}})};
            verifyLevels(scene, 40);
        }
    }
}

TEST(ArrangementTest, pilesAndExtremeRadii) {
    Random random(1);
    for (const double spread : {1e-16, 1e-13, 1e-11, 1e-8, 1e-4}) {
        SCOPED_TRACE(spread);
        Scene scene = sceneIn({{-2, -2}, {1, 2}}, std::vector<Disk>(60));
        std::ranges::generate(scene.disks, [&] {
            return Disk{randomPointIn(random, Box::around({0.3, 0.7}, spread)),
                        1 + random.uniform(0, spread)};
        });
        verifyLevels(scene, 1, 1e-10);
        verifyLevels(scene, 5, 1e-10);
    }
    for (const double radius : {1e3, 1e5, 1e8, 1e11}) {
        SCOPED_TRACE(radius);
        verifyLevels(
            sceneIn(
                Box::around({}, 1),
                {{{radius, 0}, radius}, {{0, radius}, radius}, {{0, 0.5}, 1e-7}, {{0.1, 0}, 0.3}}),
            3);
    }
}

TEST(ArrangementTest, holesGoToTheInnermostFace) {
    const Scene target =
        sceneIn(Box::around({}, 5), {{{0, 0}, 4}, {{0, 0}, 3}, {{-1, 0}, 0.5}, {{1, 0}, 0.5}});
    EXPECT_EQ(loopCountsOfFaces(target, {2, 3}), std::vector<std::size_t>{3});
    Scene islands = sceneIn(Box::around({}, 5), {{{0, 0}, 1}, {{4.5, 4.5}, 0.2}});
    islands.region.front().holes.push_back(rectangle(Box::around({}, 4)).outline);
    islands.region.push_back(rectangle(Box::around({}, 3)));
    EXPECT_EQ(loopCountsOfFaces(islands, kUncovered), (std::vector<std::size_t>{2, 3}));
}

TEST(ArrangementTest, circlesThatTouchFromInsidePartTheFace) {
    const Scene scene = sceneIn(Box::around({}, 5), {{{0, 0}, 2}, {{1, 0}, 1}, {{-1, 0}, 1}});
    EXPECT_EQ(loopCountsOfFaces(scene, {1, 2}), (std::vector<std::size_t>{1, 1}));
}

TEST(ArrangementTest, aRegionWhoseRingsOverlapIsReported) {
    const Scene scene{Surface::Plane,
                      {rectangle({{0, 0}, {3, 3}}), rectangle({{1, 1}, {4, 4}})},
                      {{{3, 2}, 0.5}}};
    EXPECT_CONTAINS(messageOf<InputError>([&] { std::ignore = findGaps(scene); }), "repair them");
}

} // namespace quadcover::test
