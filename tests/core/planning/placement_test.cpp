#include "core/planning/placement/basin_hopping.h"
#include "core/planning/placement/region_constraint.h"
#include "core/planning/placement/uncovered_region.h"
#include "quadcover/planning.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <numbers>

namespace quadcover::test {
namespace {

/// The first `moving` disks move. The tolerance is a share of the largest possible slope.
void verifyGradients(const Scene& scene, std::size_t moving, double tolerance) {
    Scene fixed = scene;
    Sites sites;
    for (std::size_t i = 0; i < moving; ++i) {
        sites.emplace_back(scene.disks[i], scene.surface);
        fixed.disks[i].radius = 0;
    }
    const RunControl control;
    Job job(control, 1);
    const UncoveredRegion uncovered(FlatScene::borrowing(fixed), 1000, 1000, job);
    SearchScratch scratch;
    std::vector<Vector3> gradients(moving);
    const double covered = computeCoverage(scene).coveredArea();
    ASSERT_NEAR(uncovered.areaUnder(sites, gradients, scratch),
                covered - computeCoverage(fixed).coveredArea(), 1e-5 * covered);
    const double step = scene.surface == Surface::Earth ? 1e-4 : 1e-5;
    for (std::size_t i = 0; i < moving; ++i) {
        const SiteFrame frame(sites[i], scene.surface);
        const auto areaAt = [&](Point offset) {
            Scene moved = scene;
            moved.disks[i] = frame.at(offset).disk;
            return computeCoverage(moved).coveredArea();
        };
        for (const Point direction : {Point{1, 0}, Point{0, 1}}) {
            ASSERT_NEAR(dot(frame.gradientAt({}, gradients[i]), direction),
                        (areaAt(step * direction) - areaAt(-step * direction)) / (2 * step),
                        tolerance * 2 * std::pow(scene.disks[i].radius, 2));
        }
    }
}

} // namespace

TEST(PlacementTest, gradientsEqualFiniteDifferencesOfTheExactArea) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        const Scene scene = randomScene(seed);
        verifyGradients(scene, scene.disks.size(), 1e-6);
    }
    verifyGradients(crowdedScene(40, 12), 8, 2e-4);
    verifyGradients(caribbeanScene(), 12, 1e-3);
    verifyGradients(sceneIn(Box::world(),
                            {{{179, 0}, 900}, {{-175, 2}, 700}, {{0, 88}, 600}, {{90, 83}, 500}},
                            Surface::Earth),
                    4, 1e-3);
}

TEST(PlacementTest, aWitnessPullsAsItsWorthFades) {
    for (const Surface surface : {Surface::Plane, Surface::Earth}) {
        const double radius = surface == Surface::Earth ? 100 : 1;
        Witnesses witnesses(surface);
        witnesses.add(std::array{Point{0.2, 0.1}, Point{0.9, 0.6}, Point{5, 5}}, radius);
        const SiteFrame frame(Site({{0, 0}, radius}, surface), surface);
        SearchScratch scratch;
        std::array<Vector3, 1> gradient{};
        const auto worthAt = [&](Point offset) {
            gradient = {};
            return witnesses.worthUnder(std::array{frame.at(offset)}, gradient, scratch);
        };
        const double slope = (worthAt({1e-6, 0}) - worthAt({-1e-6, 0})) / 2e-6;
        EXPECT_NEAR(worthAt({}) / witnesses.total(), 0.5, 0.16);
        ASSERT_RELATIVE(frame.gradientAt({}, gradient[0]).x, slope, 1e-4);
    }
}

TEST(PlacementTest, theBestKnownCoveringsOfTheSquareAreFound) {
    const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
    ASSERT_NEAR(placeSensors(square, {.count = 10, .radius = 0.2183}).after.coveredFraction(), 1.0,
                1e-9);
    ASSERT_TRUE(
        placeSensors(square, {.count = 35, .radius = 0.1, .effort = 0.3}).after.coveredFraction() >=
        0.963);
}

TEST(PlacementTest, newSensorsFillWhatTheOldOnesLeave) {
    const Scene scene =
        sceneIn({{0, 0}, {2, 2}}, {{{0.5, 0.5}, 0.71}, {{1.5, 0.5}, 0.71}, {{0.5, 1.5}, 0.71}});
    const Placement placement = placeSensors(scene, {.count = 1, .radius = 0.71, .effort = 0.05});
    ASSERT_TRUE(std::ranges::equal(scene.disks, std::span(placement.disks).first(3)));
    ASSERT_NEAR(placement.after.coveredFraction(), 1.0, 1e-9);
}

TEST(PlacementTest, onlyTheMovableOnesMoveAndTheyKeepTheirRadii) {
    const Scene scene =
        sceneIn({{0, 0}, {10, 10}}, {{{0, 0}, 1}, {{90, 90}, 2}, {{5, 5}, 1.5}, {{5, 5}, 1.5}});
    const Placement placement = placeSensors(scene, {.movable = {1, 3}, .effort = 0.05});
    ASSERT_TRUE(placement.disks[0] == scene.disks[0] && placement.disks[2] == scene.disks[2]);
    ASSERT_RELATIVE(placement.after.coveredArea(), std::numbers::pi * (0.25 + 4 + 2 * 2.25), 1e-8);
}

TEST(PlacementTest, centresKeepInsideWhenAsked) {
    Scene atoll = sceneIn({{-2, -2}, {2, 2}}, {});
    atoll.region.front().holes.push_back(rectangle({{-1.5, -1.5}, {1.5, 1.5}}).outline);
    ASSERT_NEAR(
        placeSensors(atoll, {.count = 1, .radius = 2.9, .effort = 0.02}).after.coveredFraction(),
        1.0, 1e-9);
    const Point centre =
        placeSensors(atoll, {.count = 1, .radius = 2.9, .keepsInside = true, .effort = 0.02})
            .disks[0]
            .centre;
    ASSERT_NEAR(std::max(std::abs(centre.x), std::abs(centre.y)), 1.5 + 5e-6, 5e-6);

    const Scene islands{Surface::Earth, caribbeanScene().region};
    const RegionConstraint constraint(islands.surface, islands.region);
    for (const Disk& disk :
         placeSensors(islands, {.count = 30, .radius = 250, .keepsInside = true, .effort = 0.03})
             .disks) {
        ASSERT_TRUE(constraint.contains(disk.centre));
    }
}

TEST(PlacementTest, polesAndTheAntimeridianAreOrdinaryPlaces) {
    const Placement polar = placeSensors(sceneIn({{-180, 85}, {180, 90}}, {}, Surface::Earth),
                                         {.count = 1, .radius = 559, .effort = 0.02});
    ASSERT_NEAR(polar.after.coveredFraction(), 1.0, 1e-7);
    // Four caps cover a sphere from 70.53 degrees on, which is 7,842 km.
    const Placement global = placeSensors(sceneIn(Box::world(), {}, Surface::Earth),
                                          {.count = 4, .radius = 7900, .effort = 0.05});
    ASSERT_NEAR(global.after.coveredFraction(), 1.0, 1e-6);
}

TEST(PlacementTest, theGapThatAVastDiskLeavesIsFilled) {
    const Scene globe = sceneIn(Box::world(), {{{0, 0}, 15'000}}, Surface::Earth);
    ASSERT_NEAR(
        placeSensors(globe, {.count = 1, .radius = 5100, .effort = 0.2}).after.coveredFraction(),
        1.0, 1e-6);
}

TEST(PlacementTest, theSeedAloneDecides) {
    const Scene scene = randomScene(3);
    const auto disks = [&](std::uint64_t seed, int threads) {
        return placeSensors(
                   scene,
                   {.count = 30, .radius = 0.4, .effort = 0.02, .seed = seed, .threads = threads})
            .disks;
    };
    ASSERT_TRUE(disks(1, 1) == disks(1, 3));
    ASSERT_TRUE(disks(1, 1) != disks(2, 1));
}

TEST(PlacementTest, aStopKeepsTheBestSoFar) {
    const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
    const std::stop_source stop;
    std::vector<double> areas;
    const Placement placement = placeSensors(
        square,
        {.count = 40,
         .radius = 0.09,
         .effort = 1000,
         .improved =
             [&](const std::vector<Disk>& disks) {
                 areas.push_back(
                     computeCoverage({square.surface, square.region, disks}).coveredArea());
                 if (areas.size() == 3) {
                     stop.request_stop();
                 }
             }},
        {stop.get_token()});
    ASSERT_TRUE(areas.size() >= 3 && std::ranges::is_sorted(areas));
    ASSERT_EQ(placement.after.coveredArea(), areas.back());
}

TEST(PlacementTest, whatCannotBePlacedIsRefused) {
    const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
    EXPECT_CONTAINS(
        messageOf<OptionError>([&] { std::ignore = placeSensors(square, {.count = 3}); }),
        "radius is 0");
    EXPECT_CONTAINS(
        messageOf<OptionError>([&] { std::ignore = placeSensors(square, {.movable = {0}}); }),
        "movable");
    EXPECT_CONTAINS(
        messageOf<InputError>([&] { std::ignore = placeSensors({}, {.count = 1, .radius = 1}); }),
        "region is empty");
}

TEST(PlacementTest, startsAreSpreadEvenlyOverTheUncoveredRegion) {
    const Scene scene = sceneIn({{-2, -2}, {2, 2}}, {{{1, 1}, 1}, {{-1, 1}, 0.5}});
    const RunControl control;
    Job job(control, 1);
    const UncoveredRegion uncovered(FlatScene::borrowing(scene), 1, 1, job);
    Random random(1);
    std::array<double, 4> areas{};
    for (int i = 0; i < 20'000; ++i) {
        areas[Box::around({}, 2).quadrantOf(uncovered.randomPlace(random))] +=
            uncovered.area() / 20'000;
    }
    const std::array expected{4.0, 4.0, 4 - std::numbers::pi / 4, 4 - std::numbers::pi};
    for (std::size_t q = 0; q < areas.size(); ++q) {
        EXPECT_NEAR(areas[q], expected[q], 0.15);
    }
}

TEST(PlacementTest, aSearchKnowsTheAreaOfItsLayout) {
    const Scene scene{.region = randomScene(1).region};
    const RunControl control;
    Job job(control, 1);
    const UncoveredRegion uncovered(FlatScene::borrowing(scene), 1, 1, job);
    const PlacementProblem problem{uncovered};
    BasinHopping search(problem, Sites(30, Site({{}, 0.8}, Surface::Plane)), false, 1);
    search.run(1, 1e7, Box::kInfinity);
    const double first = search.best().area;
    search.run(1e8, 1e7, Box::kInfinity);
    SearchScratch scratch;
    EXPECT_GT(search.best().area, first);
    ASSERT_RELATIVE(search.best().area, uncovered.areaUnder(search.best().sites, {}, scratch),
                    1e-10);
}

TEST(PlacementTest, aLocalSearchSlidesAlongTheBoundaryThatHoldsItBack) {
    // The disk would cover most from beside the islet, where its centre may not be. The nearest
    // place to that is on the islet, but the search starts on the mainland.
    const Scene scene{.region = {rectangle({{-2, -1}, {-0.5, 1}}), rectangle({{1, -1}, {2, 1}}),
                                 rectangle({{0.1, -0.01}, {0.12, 0.01}})}};
    const RunControl control;
    Job job(control, 1);
    const UncoveredRegion uncovered(FlatScene::borrowing(scene), 2, 2, job);
    const RegionConstraint constraint(scene.surface, scene.region);
    Sites sites{Site({{-0.6, 0.3}, 2}, Surface::Plane)};
    SearchScratch scratch;
    localSearch(sites, {1, 4, 1e-12, 1e8}, {uncovered, &constraint}, scratch);
    EXPECT_NEAR(sites[0].disk.centre.x, -0.5, 1e-5);
    EXPECT_NEAR(sites[0].disk.centre.y, 0, 1e-3);
}

} // namespace quadcover::test
