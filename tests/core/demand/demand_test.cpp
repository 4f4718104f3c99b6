#include "core/base/random.h"
#include "core/demand/demand_data.h"
#include "core/geometry/rings.h"
#include "core/surface/distance.h"
#include "quadcover/prepared_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/earth_reference.h"
#include "tests/scenes/scenes.h"

#include <atomic>
#include <numeric>

namespace quadcover::test {
namespace {

constexpr int kDemandLevels = 3;

/// Sutherland and Hodgman's clip. The edges that it leaves along the box cancel in pairs.
Ring clippedTo(Ring ring, const Box& box) {
    for (const auto& [axis, level, sign] : {std::tuple(&Point::x, box.min.x, 1),
                                            {&Point::x, box.max.x, -1},
                                            {&Point::y, box.min.y, 1},
                                            {&Point::y, box.max.y, -1}}) {
        Ring kept;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point from = ring[i];
            const Point to = ring[(i + 1) % ring.size()];
            const double a = sign * (from.*axis - level);
            const double b = sign * (to.*axis - level);
            kept.insert(kept.end(), a >= 0 ? 1 : 0, from);
            if (a * b < 0) {
                kept.emplace_back(from + a / (a - b) * (to - from)).*axis = level;
            }
        }
        ring = std::move(kept);
    }
    return ring;
}

/// The region's demand and then that of each level, from the exact area in each box by itself.
std::vector<double> demandBoxByBox(const Scene& scene,
                                   const std::vector<std::pair<Box, double>>& boxes) {
    std::vector<double> sums(kDemandLevels + 1);
    for (const auto& [box, value] : boxes) {
        const double density =
            value / (scene.surface == Surface::Earth ? quadrangleArea(box) : box.area());
        const auto add = [&, &within = box](const Ring& ring, double factor) {
            const Coverage part =
                computeCoverage({scene.surface, {{clippedTo(ring, within)}}, scene.disks},
                                {.levels = kDemandLevels});
            for (std::size_t k = 0; k < sums.size(); ++k) {
                sums[k] += factor * (k == 0 ? part.regionArea : part.atLeast[k - 1]);
            }
        };
        for (const Polygon& polygon : scene.region) {
            add(polygon.outline, density);
            std::ranges::for_each(polygon.holes, [&](const Ring& hole) { add(hole, -density); });
        }
    }
    return sums;
}

DemandRaster randomRaster(const Box& box, int columns, int rows, std::uint64_t seed) {
    Random random(seed);
    DemandRaster raster{{box.min.x, box.max.y},
                        {box.width() / columns, -box.height() / rows},
                        static_cast<std::size_t>(columns)};
    std::generate_n(std::back_inserter(raster.values), columns * rows, [&] {
        return random.integer(0, 9) == 0 ? std::nan("") : std::exp(random.uniform(0, 5));
    });
    return raster;
}

std::vector<std::pair<Box, double>> pixelsOf(const DemandRaster& raster) {
    std::vector<std::pair<Box, double>> pixels;
    for (std::size_t i = 0; i < raster.values.size(); ++i) {
        const std::size_t row = i / raster.columns;
        const Point corner =
            raster.corner + Point{static_cast<double>(i % raster.columns) * raster.step.x,
                                  static_cast<double>(row) * raster.step.y};
        pixels.emplace_back(boundsOf(Ring{corner, corner + raster.step}),
                            std::isnan(raster.values[i]) ? 0 : raster.values[i]);
    }
    return pixels;
}

void verifyDemand(const Scene& scene, const std::vector<double>& expected, double tolerance) {
    const Coverage coverage = computeCoverage(scene, {.levels = kDemandLevels});
    ASSERT_RELATIVE(coverage.regionDemand, expected[0], tolerance);
    for (std::size_t k = 1; k < expected.size(); ++k) {
        ASSERT_NEAR(coverage.demandAtLeast.at(k - 1), expected[k], tolerance * expected[0]) << k;
    }
}

Scene earthSceneIn(const Box& box, double radiusKm, std::uint64_t seed) {
    Random random(seed);
    Scene scene = sceneIn(box, {}, Surface::Earth);
    for (int i = 0; i < 12; ++i) {
        const Point place = randomPointIn(random, box);
        scene.disks.push_back(
            {{std::remainder(place.x, 360), place.y}, radiusKm * random.uniform(0.3, 1)});
    }
    return scene;
}

} // namespace

TEST(Demand, aRasterIsTheSumOfItsPixels) {
    for (auto [name, scene] : seededScenes(12, 12)) {
        SCOPED_TRACE(name);
        // On the grid's scenes, circles and edges touch and follow the pixels' sides.
        const DemandRaster raster = name.starts_with("grid")
                                        ? randomRaster({{0, 0}, {8, 8}}, 8, 16, 1)
                                        : randomRaster({{-5.2, -3}, {4, 6.1}}, 11, 7, 2);
        scene.demand = {Surface::Plane, raster};
        verifyDemand(scene, demandBoxByBox(scene, pixelsOf(raster)), 1e-11);
    }
}

TEST(Demand, polygonsMayOverlapAndReachOutOfTheRegion) {
    for (auto [name, scene] : seededScenes(10, 10)) {
        SCOPED_TRACE(name);
        Random random(scene.disks.size());
        std::vector<std::pair<Box, double>> boxes;
        std::vector<DemandPolygon> polygons;
        for (int i = 0; i < 9; ++i) {
            const Box box = Box::around({1.0 * random.integer(-3, 4), 1.0 * random.integer(-3, 4)},
                                        random.integer(1, 3));
            boxes.emplace_back(box, random.uniform(1, 100));
            polygons.push_back({{rectangle(box)}, boxes.back().second});
        }
        scene.demand = {Surface::Plane, polygons};
        verifyDemand(scene, demandBoxByBox(scene, boxes), 1e-11);
    }
}

TEST(Demand, aPolygonWithSlopesAndHolesIsSpreadEvenly) {
    for (const auto& [name, scene] : seededScenes(8, 8)) {
        const Coverage area = computeCoverage(scene);
        const Scene wider{.region = {rectangle(Box::around({}, 20))},
                          .disks = scene.disks,
                          .demand = {Surface::Plane, {DemandPolygon{scene.region, 1}}}};
        ASSERT_NEAR(computeCoverage(wider).coveredDemand(), area.coveredFraction(), 1e-11) << name;
    }
}

TEST(Demand, aPointOnACircleOrOnTheEdgeIsInside) {
    Scene scene = sceneIn({{0, 0}, {8, 8}}, {{{0, 0}, 5}, {{3, 8}, 4}});
    scene.demand = {Surface::Plane, std::vector<DemandPoint>{
                                        {{3, 4}, 1}, {{8, 8}, 10}, {{5, 0}, 100}, {{-1, 0}, 1000}}};
    verifyDemand(scene, {111, 101, 1, 0}, 0);
    const std::vector<SensorShare> shares = computeSensorShares(scene);
    EXPECT_EQ(shares[0].demand, 101);
    EXPECT_EQ(shares[0].uniqueDemand, 100);
    EXPECT_EQ(findRedundantSensors(scene), std::vector<std::size_t>{1});
}

TEST(Demand, onTheEarthARasterIsTheSumOfItsPixels) {
    for (const Box& box :
         {Box{{-4, 38}, {2, 43}}, Box{{176, -20}, {185, -13}}, Box{{10, 78}, {60, 86}}}) {
        Scene scene = earthSceneIn(box, 200, 3);
        const DemandRaster raster = randomRaster({box.min - Point{0.3, 0.2}, box.max}, 9, 8, 4);
        scene.demand = {Surface::Earth, raster};
        SCOPED_TRACE(box.min.x);
        verifyDemand(scene, demandBoxByBox(scene, pixelsOf(raster)), 1e-6);
    }
}

TEST(Demand, aConstantDensityGivesTheArea) {
    const Demand world(Surface::Earth,
                       {{-180, 90}, {5, -5}, 72, std::vector<double>(72UL * 36, 3), true});
    for (Scene scene :
         {caribbeanScene(), earthSceneIn({{170, -5}, {190, 5}}, 400, 1),
          earthSceneIn({{-180, 75}, {180, 90}}, 700, 2),
          earthSceneIn({{-180, -90}, {180, -70}}, 900, 3), earthSceneIn(Box::world(), 5000, 4)}) {
        const Coverage area = computeCoverage(scene, {.levels = 2});
        scene.demand = world;
        SCOPED_TRACE(area.regionArea);
        verifyDemand(scene, {3 * area.regionArea, 3 * area.atLeast[0], 3 * area.atLeast[1]}, 1e-6);
    }
}

TEST(Demand, sharesGapsAndZonesAgreeWithTheWhole) {
    Random random(5);
    std::vector<DemandPoint> points(300);
    std::ranges::generate(points, [&] {
        return DemandPoint{randomPointIn(random, Box::around({}, 6)), random.uniform(0, 9)};
    });
    for (const Demand& demand : {Demand(Surface::Plane, randomRaster(Box::around({}, 6), 13, 9, 6)),
                                 Demand(Surface::Plane, points)}) {
        const PreparedScene scene = PreparedScene(randomScene(3)).withDemand(demand);
        const Coverage whole = scene.coverage();
        const double tolerance = 1e-11 * whole.regionDemand;
        const std::vector<SensorShare> shares = scene.sensorShares();
        for (std::size_t i = 0; i < shares.size(); ++i) {
            std::vector<Disk> others = scene.disks();
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
            ASSERT_NEAR(shares[i].demand,
                        scene.withDisks({scene.disks()[i]}).coverage().coveredDemand(), tolerance);
            ASSERT_NEAR(shares[i].uniqueDemand,
                        whole.coveredDemand() - scene.withDisks(others).coverage().coveredDemand(),
                        tolerance);
        }
        const std::vector<Gap> gaps = scene.gaps();
        EXPECT_TRUE(std::ranges::is_sorted(gaps, std::greater(), &Gap::demand));
        EXPECT_NEAR(std::transform_reduce(gaps.begin(), gaps.end(), 0.0, std::plus(),
                                          [](const Gap& gap) { return gap.demand; }),
                    whole.regionDemand - whole.coveredDemand(), tolerance);
        EXPECT_NEAR(scene.zoneCoverage({scene.region()})[0].coveredDemand(), whole.coveredDemand(),
                    tolerance);
    }
}

TEST(Demand, aPointOnABorderCountsInOneZone) {
    for (const auto& [surface, west] :
         {std::pair(Surface::Plane, 0.1), {Surface::Earth, 7.1}, {Surface::Earth, 178.0}}) {
        const auto at = [&, left = west](double x, double y) { return Point{left + x, 0.3 + y}; };
        std::vector<DemandPoint> points;
        for (int i = 0; i < 25; ++i) {
            const int row = i / 5;
            points.push_back({at(i % 5, row), std::ldexp(1, i)});
        }
        Scene scene = sceneIn({at(0, 0), at(4, 4)}, {{at(2, 2), 500}}, surface);
        scene.demand = {surface, points};
        const std::vector<Region> zones{{{{at(0, 0), at(2, 0), at(2, 2)}}},
                                        {{{at(0, 0), at(2, 2), at(0, 2)}}},
                                        {rectangle({at(2, 0), at(4, 2)})},
                                        {rectangle({at(0, 2), at(4, 4)})},
                                        scene.region};
        const std::vector<Coverage> found = computeZoneCoverage(scene, zones);
        // Each point is a bit of the sums.
        std::uint32_t counted = 0;
        for (const Coverage& zone : std::span(found).first(4)) {
            const auto bits = static_cast<std::uint32_t>(zone.regionDemand);
            EXPECT_EQ(counted & bits, 0U);
            EXPECT_EQ(zone.coveredDemand(), zone.regionDemand);
            counted |= bits;
        }
        EXPECT_EQ(counted, (1U << 25U) - 1);
        EXPECT_EQ(found.back().regionDemand, counted) << "a zone over the others has them all";
    }
}

TEST(Demand, aPointInTheCrackBetweenTwoZonesCountsInOne) {
    Scene scene = sceneIn({{7, 45}, {9, 46}}, {}, Surface::Earth);
    scene.demand = {Surface::Earth, std::vector<DemandPoint>{{{8, 45.5}, 5}}};
    const std::vector<Coverage> found = computeZoneCoverage(
        scene, {{rectangle({{7, 45}, {8 - 1e-8, 46}})}, {rectangle({{8 + 1e-8, 45}, {9, 46}})}});
    EXPECT_EQ(found[0].regionDemand + found[1].regionDemand, 5);
}

namespace {

void verifyGapsAddUp(const Scene& scene, double tolerance) {
    const Coverage whole = computeCoverage(scene);
    double sum = whole.coveredDemand();
    for (const Gap& gap : findGaps(scene)) {
        sum += gap.demand;
    }
    EXPECT_NEAR(sum, whole.regionDemand, tolerance * whole.regionDemand);
}

/// On its vertices and edges, and just outside its circles.
std::vector<DemandPoint> awkwardPointsOf(const Scene& scene) {
    std::vector<DemandPoint> points;
    for (const RingSet rings(scene.region); const RingView& ring : rings.views()) {
        forEachEdge(ring.points, [&](Point from, Point to) {
            points.insert(points.end(), {{from, 1}, {midpoint(from, to), 1}});
        });
    }
    for (const Disk& disk : scene.disks) {
        for (const Point way : {Point{1, 0}, {0, -1}, {-0.6, 0.8}}) {
            for (const double beyond : {1e-14, 1e-11, 1e-8}) {
                points.push_back(
                    {movedOn(scene.surface, disk.centre, (1 + beyond) * disk.radius * way), 1});
            }
        }
    }
    return points;
}

} // namespace

TEST(Demand, whatIsCoveredAndTheGapsAddUpToTheRegion) {
    std::vector<NamedScene> scenes = seededScenes(10, 60);
    scenes.push_back(
        {"a spike", {.region = {{{{0, 0}, {10, 0}, {10, 1e-3}}}}, .disks = {{{10, 0}, 1}}}});
    scenes.push_back(
        {"only the corners are open", sceneIn({{-3, -4}, {3, 4}}, {{{0, 0}, 5 - 1e-12}})});
    for (const Box& box : {Box{{-4, 38}, {2, 43}}, Box{{176, -20}, {185, -13}},
                           Box{{-180, 75}, {180, 90}}, Box{{-100, -60}, {100, 60}}}) {
        scenes.push_back({"on the earth", earthSceneIn(box, 30 * box.height(), 3)});
    }
    for (auto& [name, scene] : scenes) {
        SCOPED_TRACE(name);
        const double tolerance = scene.surface == Surface::Earth ? 1e-6 : 1e-11;
        const Box bounds = boundsOf(scene.region);
        scene.demand = {scene.surface, awkwardPointsOf(scene)};
        verifyGapsAddUp(scene, 0);
        scene.demand = {scene.surface, randomRaster(bounds, 9, 8, 4)};
        verifyGapsAddUp(scene, tolerance);
        scene.demand = {
            scene.surface,
            std::vector<DemandPolygon>{{scene.region, 7}, {{rectangle(bounds.quadrant(1))}, 9}}};
        verifyGapsAddUp(scene, tolerance);
    }
}

TEST(Demand, aProjectionThatJittersTakesBoundedWork) {
    std::atomic<std::size_t> calls = 0;
    const auto jittering = [&calls](Point place) {
        ++calls;
        return place + 1e-5 * Point{std::sin(1e13 * place.y), std::sin(1e13 * place.x)};
    };
    std::vector<RasterTile> tiles;
    tiles.push_back({{{0, 0}, {1, 1}, 1, {100}}, RasterProjection{jittering, {{0, 0}, {1, 1}}}});
    Scene scene = sceneIn({{0.5, 0.5}, {0.52, 0.52}}, {}, Surface::Earth);
    scene.demand = DemandData(Surface::Earth, std::move(tiles)).share();
    EXPECT_NEAR(computeCoverage(scene).regionDemand, 100 * 0.02 * 0.02, 1e-4);
    EXPECT_LT(calls, 1'000'000U);
}

TEST(Demand, neitherTheMethodNorTheThreadsChangeIt) {
    Scene scene = crowdedScene(5000, 0.8);
    scene.demand = {Surface::Plane, randomRaster(Box::around({}, 60), 200, 200, 7)};
    const std::vector<double> alone = computeCoverage(scene, {.threads = 1}).demandAtLeast;
    EXPECT_EQ(computeCoverage(scene, {.threads = 3}).demandAtLeast, alone);
    EXPECT_EQ(computeCoverage(scene, {.method = "grid", .epsilon = 0.01}).demandAtLeast, alone);
}

TEST(Demand, placementGoesWhereItIs) {
    DemandRaster raster{{0, 0}, {1, 1}, 20, std::vector<double>(400)};
    raster.values[3 * 20 + 15] = 70;
    raster.values[17 * 20 + 2] = 30;
    raster.values[9 * 20 + 9] = 1;
    // The first three points fit in one disk only if it is centred between them.
    const std::vector<DemandPoint> points{
        {{4, 5}, 30}, {{5.99, 5}, 30}, {{5, 5.99}, 30}, {{15, 15}, 10}, {{12, 3}, 1}};
    for (const Demand& demand : {Demand(Surface::Plane, raster), Demand(Surface::Plane, points)}) {
        const Scene scene{.region = {rectangle({{0, 0}, {20, 20}})}, .demand = demand};
        EXPECT_NEAR(
            placeSensors(scene, {.count = 2, .radius = 1, .effort = 0.1}).after.coveredDemand(),
            100, 1e-6);
    }
}

TEST(Demand, unusableValuesAreRefused) {
    EXPECT_THROW(Demand(Surface::Plane, DemandRaster{{}, {1, 1}, 2, {1, -1}}), InputError);
    EXPECT_THROW(Demand(Surface::Plane, DemandRaster{{}, {1, 1}, 2, {1, 2, 3}}), InputError);
    EXPECT_THROW(Demand(Surface::Earth, std::vector<DemandPoint>{{{0, 91}}}), InputError);
    Scene scene = sceneIn({{0, 0}, {1, 1}}, {});
    scene.demand = {Surface::Earth, std::vector<DemandPoint>{{{0, 1}}}};
    EXPECT_THROW(std::ignore = computeCoverage(scene), InputError);
}

} // namespace quadcover::test
