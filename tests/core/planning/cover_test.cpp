#include "core/base/random.h"
#include "core/surface/distance.h"
#include "quadcover/prepared_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <bit>
#include <numbers>

namespace quadcover::test {
namespace {

constexpr unsigned kSiteCount = 10;

struct SiteProblem {
    PreparedScene scene;
    std::vector<Disk> sites;
};

/// By turns for area, for points, for a raster, and on the earth. An old sensor covers a part.
SiteProblem siteProblem(std::uint64_t seed) {
    Random random(seed);
    const Box box{{0, 0}, {1, 1}};
    const double unit = seed % 4 == 3 ? 110 : 1;
    Scene scene = sceneIn(box, {{randomPointIn(random, box), 0.2 * unit}},
                          unit > 1 ? Surface::Earth : Surface::Plane);
    std::vector<DemandPoint> points(60);
    std::ranges::generate(points, [&] {
        return DemandPoint{randomPointIn(random, box), 1.0 * random.integer(1, 50)};
    });
    DemandRaster raster{{0, 0}, {0.2, 0.2}, 5, std::vector<double>(25)};
    std::ranges::generate(raster.values, [&] { return random.uniform(0, 9); });
    scene.demand = std::array{Demand(), Demand(Surface::Plane, points),
                              Demand(Surface::Plane, raster), Demand()}
                       .at(seed % 4);
    std::vector<Disk> sites(kSiteCount);
    std::ranges::generate(
        sites, [&] { return Disk{randomPointIn(random, box), unit * random.uniform(0.15, 0.4)}; });
    return {PreparedScene(scene), sites};
}

double valueOf(const Coverage& coverage) {
    return coverage.hasDemand() ? coverage.coveredDemand() : coverage.coveredArea();
}

double totalOf(const Coverage& coverage) {
    return coverage.hasDemand() ? coverage.regionDemand : coverage.regionArea;
}

/// For each number of sites, the most that any choice of them covers.
std::vector<double> mostByBruteForce(const SiteProblem& problem, double radius = 0) {
    std::vector<double> most(kSiteCount + 1);
    for (unsigned subset = 0; subset < 1U << kSiteCount; ++subset) {
        std::vector<Disk> disks = problem.scene.disks();
        for (unsigned i = 0; i < kSiteCount; ++i) {
            const Disk& site = problem.sites[i];
            disks.insert(disks.end(), (subset >> i) & 1U,
                         {site.centre, radius > 0 ? radius : site.radius});
        }
        double& best = most[static_cast<std::size_t>(std::popcount(subset))];
        best = std::max(best, valueOf(problem.scene.withDisks(disks).coverage()));
    }
    return most;
}

/// Over a fine lattice in the box, the greatest distance to the nearest centre.
double farthestOnLattice(const Box& box, const std::vector<Disk>& disks, Surface surface) {
    constexpr int kSteps = 120;
    double farthest = 0;
    for (int i = 0; i <= kSteps; ++i) {
        for (int j = 0; j <= kSteps; ++j) {
            const Point place =
                box.min + Point{box.width() * i / kSteps, box.height() * j / kSteps};
            double nearest = HUGE_VAL;
            for (const Disk& disk : disks) {
                nearest = std::min(nearest, distanceOn(surface, place, disk.centre));
            }
            farthest = std::max(farthest, nearest);
        }
    }
    return farthest;
}

} // namespace

TEST(Cover, theBestSitesAreThoseOfBruteForce) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        const SiteProblem problem = siteProblem(seed);
        const std::vector<double> most = mostByBruteForce(problem);
        for (const std::size_t count : {1UL, 3UL, 6UL}) {
            SCOPED_TRACE(testing::Message() << "seed " << seed << ", count " << count);
            const Placement found = problem.scene.place(
                {.count = static_cast<int>(count), .effort = 0.05, .candidates = problem.sites});
            ASSERT_TRUE(found.isOptimal);
            ASSERT_RELATIVE(valueOf(found.after), most[count], 1e-7);
            ASSERT_RELATIVE(found.bound.value_or(0), most[count], 1e-6);
            ASSERT_EQ(found.disks.back(), problem.sites.at(found.chosen.back()));
        }
    }
}

TEST(Cover, withNextToNoEffortTheBoundStillHolds) {
    for (std::uint64_t seed = 20; seed < 32; ++seed) {
        const SiteProblem problem = siteProblem(seed);
        const double most = mostByBruteForce(problem)[4];
        const Placement found =
            problem.scene.place({.count = 4, .effort = 1e-3, .candidates = problem.sites});
        ASSERT_GE(found.bound.value_or(0), most * (1 - 1e-7)) << seed;
        ASSERT_TRUE(!found.isOptimal || valueOf(found.after) >= most * (1 - 1e-7)) << seed;
    }
}

TEST(Cover, theFewestSitesAreThoseOfBruteForce) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        const SiteProblem problem = siteProblem(seed);
        const std::vector<double> most = mostByBruteForce(problem);
        const double goal = 0.93 * most.back();
        const Placement found = problem.scene.cover({.effort = 0.05, .candidates = problem.sites},
                                                    goal / totalOf(problem.scene.coverage()));
        ASSERT_EQ(found.count, std::ranges::lower_bound(most, goal) - most.begin());
        ASSERT_TRUE(found.isOptimal);
        ASSERT_EQ(found.bound, found.count);
        ASSERT_GE(valueOf(found.after), goal);
    }
}

TEST(Cover, noSitesDoWithASmallerRadius) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        SCOPED_TRACE(seed);
        const SiteProblem problem = siteProblem(seed);
        const Placement found =
            problem.scene.cover({.count = 3, .effort = 0.1, .candidates = problem.sites}, 0.8);
        const double goal = 0.8 * totalOf(found.after);
        ASSERT_GE(valueOf(found.after), goal * (1 - 1e-12));
        ASSERT_LT(mostByBruteForce(problem, 0.9999 * found.radius)[3], goal);
        ASSERT_LE(found.bound.value_or(HUGE_VAL), found.radius);
    }
}

TEST(Cover, theLeastRadiiOfTheSquareAreTheProvenOnes) {
    const Box square{{0, 0}, {1, 1}};
    for (const auto& [count, least] : {std::pair(1, std::numbers::sqrt2 / 2),
                                       {2, std::sqrt(5.0) / 4},
                                       {3, std::sqrt(65.0) / 16},
                                       {4, std::numbers::sqrt2 / 4},
                                       {7, 1 / (1 + std::sqrt(7.0))}}) {
        const Placement found = coverRegion(sceneIn(square, {}), {.count = count, .effort = 0.1});
        ASSERT_RELATIVE(found.radius, least, 1e-6);
        ASSERT_RELATIVE(found.farthest.value_or(0), found.radius, 1e-8);
        ASSERT_LE(farthestOnLattice(square, found.disks, Surface::Plane), found.radius);
    }
}

TEST(Cover, theFewestSensorsLeaveNoGap) {
    const Scene square = sceneIn({{0, 0}, {1, 1}}, {});
    // Four need a radius of 0.35355.
    for (const auto& [radius, fewest] : {std::pair(0.3536, 4), {0.3535, 5}}) {
        const Placement found = coverRegion(square, {.radius = radius, .effort = 0.1});
        EXPECT_EQ(found.count, fewest);
        EXPECT_TRUE(findGaps({.region = square.region, .disks = found.disks}).empty());
    }
}

TEST(Cover, onTheEarthItIsFullBesideOldSensorsAndAcrossTheAntimeridian) {
    const Box box{{178, 50}, {183, 53}};
    const Scene scene = sceneIn(box, {{{178, 50}, 150}}, Surface::Earth);
    const Placement found = coverRegion(scene, {.count = 5, .keepsInside = true, .effort = 0.1});
    EXPECT_EQ(found.disks.front(), scene.disks.front());
    EXPECT_TRUE(findGaps({Surface::Earth, scene.region, found.disks}).empty());
    EXPECT_LT(found.radius,
              coverRegion(sceneIn(box, {}, Surface::Earth), {.count = 5, .effort = 0.1}).radius);
    for (const Disk& disk : found.disks) {
        EXPECT_TRUE(box.contains(disk.centre) || box.contains(disk.centre + Point{360, 0}));
    }
}

TEST(Cover, aPartOfTheAreaTakesWhatDisjointDisksDo) {
    const Scene field = sceneIn({{0, 0}, {10, 10}}, {});
    EXPECT_EQ(coverRegion(field, {.radius = 1, .effort = 0.1}, 0.3).count, 10);
    ASSERT_RELATIVE(coverRegion(field, {.count = 4, .effort = 0.1}, 0.5).radius,
                    std::sqrt(12.5 / std::numbers::pi), 1e-5);
    EXPECT_EQ(coverRegion(sceneIn({{0, 0}, {1, 1}}, {{{0, 0}, 1}}), {.radius = 1}, 0.7).count, 0);
}

TEST(Cover, aPublishedRadiusIsReachedOnEverySeed) {
    // A little under that of the centres which Birgin, Gardenghi and Laurain published.
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        EXPECT_LT(
            coverRegion(sceneIn({{0, 0}, {1, 1}}, {}), {.count = 17, .effort = 0.1, .seed = seed})
                .radius,
            0.1656810);
    }
}

TEST(Cover, aLatticeThatFitsExactlyIsFound) {
    // Seven rows of six and seven by turns leave nothing to spare.
    EXPECT_LE(coverRegion(sceneIn({{0, 0}, {100, 100}}, {}), {.radius = 10, .effort = 1e-3}).count,
              45);
}

TEST(Cover, onlyWhereTheDemandIsNeedsSensors) {
    Scene scene = sceneIn({{0, 0}, {100, 100}}, {});
    // However little the second pixel holds.
    DemandRaster raster{{0, 0}, {1, 1}, 100, std::vector<double>(10'000)};
    raster.values[2020] = 1e6;
    raster.values[7070] = 0.1;
    scene.demand = Demand(Surface::Plane, raster);
    EXPECT_EQ(coverRegion(scene, {.radius = 1, .effort = 0.05}).count, 2);
    EXPECT_NEAR(coverRegion(scene, {.count = 2, .effort = 0.05}).radius, std::sqrt(0.5), 0.02);
    scene.demand =
        Demand(Surface::Plane, std::vector<DemandPoint>{{{10, 10}}, {{14, 10}}, {{80, 80}}});
    EXPECT_EQ(coverRegion(scene, {.radius = 2.01, .effort = 0.05}).count, 2);
    ASSERT_RELATIVE(coverRegion(scene, {.count = 2, .effort = 0.05}).radius, 2.0, 1e-6);
    EXPECT_EQ(coverRegion(scene, {.count = 9, .effort = 0.05}).count, 3);
    EXPECT_EQ(placeSensors(scene, {.count = 9, .radius = 2.01, .effort = 0.05}).count, 2);
}

TEST(Cover, aSliverIsCoveredAlthoughItsAreaIsMostlyRounding) {
    const Scene sliver{.region = {{{{0, 0}, {1000, 700}, {1000, 700.01}}}}};
    const double length = std::hypot(1000, 700);
    EXPECT_LE(coverRegion(sliver, {.radius = 10.1, .effort = 0.03}).count, 1.2 * length / 20.2);
    ASSERT_RELATIVE(coverRegion(sliver, {.count = 20, .effort = 0.05}).radius, length / 40, 1e-3);
}

TEST(Cover, pointsOnAGridGoTwoToADisk) {
    Scene scene = sceneIn({{0, 0}, {5, 5}}, {});
    std::vector<DemandPoint> points;
    for (const double x : {0, 1, 2, 3, 4, 5}) {
        for (const double y : {0, 1, 2, 3, 4, 5}) {
            points.push_back({{x, y}});
        }
    }
    scene.demand = Demand(Surface::Plane, points);
    EXPECT_EQ(coverRegion(scene, {.radius = 0.5, .effort = 0.1}).count, 18);
    // A target that is met exactly is met, and with a sensor on each point any radius does.
    EXPECT_LT(coverRegion(scene, {.count = 9, .effort = 0.05}, 0.25).radius, 1e-6);
    const Placement chosen = coverRegion(
        scene, {.count = 2, .effort = 0.05, .candidates = {{{1, 1}, 0}, {{4, 4}, 0}}}, 0.05);
    EXPECT_LT(chosen.radius, 1e-6);
    EXPECT_TRUE(chosen.isOptimal);
}

TEST(Cover, denseCandidatesDoNearlyAsWellAsFreeCentres) {
    const Box box{{0, 0}, {50, 50}};
    const PreparedScene scene(sceneIn(box, {}));
    Random random(1);
    std::vector<Disk> sites(2000);
    std::ranges::generate(sites, [&] { return Disk{randomPointIn(random, box), 10}; });
    const int free = scene.cover({.radius = 10, .effort = 0.1}).count;
    const Placement fewest = scene.cover({.effort = 0.2, .candidates = sites});
    EXPECT_LE(fewest.count, free + 2);
    EXPECT_GE(fewest.bound.value_or(0), 2500 / (100 * std::numbers::pi));
    for (std::size_t i = 0; i < fewest.chosen.size(); ++i) {
        EXPECT_EQ(fewest.disks[i], sites[fewest.chosen[i]]);
    }
    EXPECT_LE(
        scene.place({.count = 3, .effort = 0.02, .candidates = sites}).bound.value_or(HUGE_VAL),
        300 * std::numbers::pi * (1 + 1e-12));
}

TEST(Cover, whatIsOutOfReachIsRefused) {
    const Scene field = sceneIn({{0, 0}, {10, 10}}, {});
    EXPECT_CONTAINS(messageOf<InputError>([&] {
                        std::ignore = coverRegion(field, {.candidates = {{{5, 5}, 5}}}, 0.9);
                    }),
                    "78.5");
    EXPECT_CONTAINS(
        messageOf<InputError>([&] { std::ignore = coverRegion(field, {.radius = 1e-3}); }),
        "10000");
    EXPECT_THROW(std::ignore = coverRegion(field, {.count = 2, .radius = 1}), OptionError);
    EXPECT_THROW(std::ignore = coverRegion(field, {.radius = 1}, 1.5), OptionError);
    EXPECT_THROW(std::ignore = placeSensors(field, {.count = 2, .candidates = {{{5, 5}, 5}}}),
                 InputError);
}

TEST(Cover, theThreadsChangeNothing) {
    const SiteProblem problem = siteProblem(1);
    Random random(1);
    std::vector<Disk> sites(150);
    std::ranges::generate(sites,
                          [&] { return Disk{randomPointIn(random, {{0, 0}, {1, 1}}), 0.12}; });
    for (const PreparedScene& scene : {problem.scene, problem.scene.withDemand({})}) {
        for (PlacementOptions options :
             {PlacementOptions{.count = 9}, {.radius = 0.15}, {.candidates = sites}}) {
            const double target = options.count > 0 ? 1 : 0.8;
            options.effort = 0.03;
            options.threads = 1;
            const std::vector<Disk> alone = scene.cover(options, target).disks;
            options.threads = 3;
            ASSERT_EQ(scene.cover(options, target).disks, alone);
        }
    }
}

TEST(Cover, theCurveRisesThroughThePlacement) {
    const SiteProblem problem = siteProblem(0);
    for (const PlacementOptions& options :
         {PlacementOptions{.count = 5, .radius = 0.2, .effort = 0.1},
          {.count = 5, .effort = 0.1, .candidates = problem.sites}}) {
        const Placement placement = problem.scene.place(options);
        const std::vector<CurvePoint> curve = problem.scene.coverageCurve(options, placement);
        ASSERT_EQ(curve.size(), 9U);
        EXPECT_EQ(curve[0].coverage.coveredArea(), placement.before.coveredArea());
        EXPECT_EQ(curve[5].coverage.coveredArea(), placement.after.coveredArea());
        for (std::size_t count = 1; count < curve.size(); ++count) {
            EXPECT_EQ(curve[count].added.size(), count);
            EXPECT_GE(curve[count].coverage.coveredArea(),
                      curve[count - 1].coverage.coveredArea() - 1e-12);
        }
    }
}

} // namespace quadcover::test
