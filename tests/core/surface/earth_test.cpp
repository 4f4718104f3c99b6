#include "core/base/random.h"
#include "core/geometry/rings.h"
#include "core/surface/earth/earth_chart.h"
#include "core/surface/map_projection.h"
#include "quadcover/planning.h"
#include "tests/core/assertions.h"
#include "tests/scenes/earth_reference.h"
#include "tests/scenes/scenes.h"

#include <GeographicLib/Ellipsoid.hpp>

namespace quadcover::test {

TEST(EarthTest, theChartIsConformalAndComesBack) {
    Random random(1);
    for (int i = 0; i < 200; ++i) {
        const Point place = randomPointIn(random, {{-179, -89.9}, {179, 89.9}});
        const double conformal = GeographicLib::Ellipsoid::WGS84().ConformalLatitude(place.y);
        ASSERT_NEAR(toSphere(place).z, std::sin(conformal * kRadiansPerDegree), 1e-15);
        ASSERT_NEAR(toLonLat(3 * toSphere(place)).y, place.y, 1e-13);
        const EarthChart chart(toSphere(randomPointIn(random, {{-180, -90}, {180, 90}})));
        ASSERT_NEAR(std::sqrt(squaredLength(chart.toScene(chart.toSheet(place)) - place)), 0,
                    1e-10);
    }
}

TEST(EarthTest, theDensityIsTheCurlOfTheLineIntegral) {
    Random random(2);
    for (int i = 0; i < 100; ++i) {
        const EarthChart chart(toSphere(randomPointIn(random, {{-180, -90}, {180, 90}})));
        const Box cell = Box::around(randomPointIn(random, Box::around({}, 2)), 1e-5);
        const Integrator integrator = chart.integrator();
        ASSERT_RELATIVE(integrator.area(cell), cell.area() * integrator.density(cell.centre()),
                        1e-8);
    }
}

TEST(EarthTest, inASmallCellTheDensityIsAsGoodAsLinear) {
    Random random(3);
    for (int i = 0; i < 300; ++i) {
        const EarthChart chart(toSphere(randomPointIn(random, Box::world())));
        const Box cell = Box::around(randomPointIn(random, Box::around({}, 1)), 2.4e-5);
        const Integrator exact = chart.integrator();
        const Integrator linear = exact.within(cell);
        const double radius = std::pow(10.0, random.uniform(-5.5, -3));
        const Disk disk{randomPointIn(random, cell) + radius * Point{0.6, -0.8}, radius};
        ASSERT_RELATIVE(linear.area(cell), exact.area(cell), 1e-10);
        ASSERT_NEAR(linear.areaInDisk({{}, 1}, cell, disk), exact.areaInDisk({{}, 1}, cell, disk),
                    3e-9 * exact.area(cell));
    }
}

namespace {

RingSet onChartAround(Point centre, const Region& region) {
    return MapProjection::around(centre).toMap(RingSet(region));
}

} // namespace

TEST(EarthTest, aRingAroundAPoleHasNoSlit) {
    const double rim = std::sqrt(squaredLength(MapProjection::around({0, -90}).toMap({0, -80})));
    const RingSet cap = onChartAround(
        {0, -90},
        {{{{180, -85}, {180, -80}, {-180, -80}, {-180, -88}, {-180, -90}, {0, -90}, {180, -90}}}});
    ASSERT_EQ(cap.views().size(), 1);
    for (const Point point : cap.views()[0].points) {
        ASSERT_RELATIVE(std::sqrt(squaredLength(point)), rim, 1e-5);
    }
    const RingSet wedge = onChartAround({0, -90}, {{{{0, -80}, {0, -90}, {90, -90}, {90, -80}}}});
    ASSERT_RELATIVE(signedArea(wedge.views()[0].points), signedArea(cap.views()[0].points) / 4,
                    1e-6);
}

/// Natural Earth's Antarctica stops a hundred metres short of the pole.
TEST(EarthTest, aBandAroundAPoleIsAnOutlineAndAHole) {
    const RingSet band = onChartAround({0, -90}, {{ringAround({{-180, -89.999}, {180, -80}})}});
    ASSERT_EQ(band.views().size(), 2);
    EXPECT_LT(signedArea(band.views()[0].points) * signedArea(band.views()[1].points), 0);
}

TEST(EarthTest, partsThatMeetOnTheAntimeridianAreOne) {
    const Region cut{{ringAround({{179, 0}, {180, 2}})}, {ringAround({{-180, 1}, {-179, 3}})}};
    const Region whole{
        {{{179, 0}, {180, 0}, {180, 1}, {181, 1}, {181, 3}, {180, 3}, {180, 2}, {179, 2}}}};
    const RingSet rings = onChartAround({180, 1}, cut);
    ASSERT_EQ(rings.views().size(), 1);
    ASSERT_RELATIVE(signedArea(rings.views()[0].points),
                    signedArea(onChartAround({180, 1}, whole).views()[0].points), 1e-9);
    EXPECT_EQ(findGaps({Surface::Earth, cut}).size(), 1);
}

TEST(EarthTest, northIsUpOnTheMainland) {
    const Region states{{ringAround({{-124, 26}, {-68, 49}})},
                        {ringAround({{-168, 55}, {-141, 71}})},
                        {ringAround({{-160, 19}, {-155, 22}})}};
    const MapProjection map = MapProjection::forRegion(Surface::Earth, states);
    EXPECT_NEAR(map.toMap({-96, 30}).x, map.toMap({-96, 45}).x, 1e-3);
    EXPECT_TRUE(map.suits(Surface::Earth, states));
}

TEST(EarthTest, areasAreTrue) {
    struct Case {
        const char* name;
        Box box;
        std::vector<Disk> disks;
    };
    const std::vector<Case> cases{
        {"a field", {{7, 45}, {7.001, 45.001}}, {{{7, 45.0005}, 0.05}, {{7.0006, 45.001}, 0.03}}},
        {"a district", {{7, 45}, {7.4, 45.3}}, {{{7.1, 45.1}, 12}, {{7.3, 45.25}, 29}}},
        {"a country", {{-10, 35}, {5, 44}}, {{{-3, 40}, 280}, {{0, 43}, 200}, {{-10, 35}, 150}}},
        {"across the antimeridian",
         {{175, -20}, {185, -15}},
         {{{180, -17}, 150}, {{-178, -16}, 200}}},
        {"over a pole",
         {{-180, 80}, {180, 90}},
         {{{0, 89}, 400}, {{100, 83}, 600}, {{-30, 89.9}, 20}}},
        {"a town at the rim of a vast disk", {{20, 30}, {20.1, 30.1}}, {{{20, 3}, 2997}}},
        {"a continent under vast disks",
         {{-20, -35}, {50, 37}},
         {{{0, 0}, 3000}, {{40, 30}, 2000}}},
        {"more than a hemisphere", {{100, -40}, {150, 10}}, {{{-20, 5}, 15000}}},
        {"the whole earth",
         {{-180, -90}, {180, 90}},
         {{{0, 0}, 9050}, {{120, 10}, 12000}, {{-100, -70}, 500}}},
        {"a disk around the earth", {{0, 0}, {10, 10}}, {{{-175, -5}, 25000}}}};
    for (const auto& [name, box, disks] : cases) {
        SCOPED_TRACE(name);

        const Coverage coverage = computeCoverage(sceneIn(box, disks, Surface::Earth));
        ASSERT_RELATIVE(coverage.regionArea, quadrangleArea(box), 1e-8);
        ASSERT_RELATIVE(coverage.coveredArea(), coveredAlongParallels(box, disks), 1e-6);
    }
}

TEST(EarthTest, aMetreWideDiskFarFromTheChartsCentre) {
    const Scene scene = sceneIn({{0, 0}, {60, 60}}, {{{5, 55}, 0.001}}, Surface::Earth);
    ASSERT_RELATIVE(computeCoverage(scene).coveredArea(), std::numbers::pi * 1e-6, 1e-8);
}

TEST(EarthTest, methodsAgreeOverASlitPolarCap) {
    const Scene scene =
        sceneIn({{-180, -90}, {180, -86}}, {{{0, -90}, 200}, {{170, -87}, 250}}, Surface::Earth);
    const Coverage exact = computeCoverage(scene, {.levels = 2});
    const Coverage cgal = computeCoverage(scene, {.method = "cgal", .levels = 2});
    ASSERT_RELATIVE(cgal.atLeast[0], exact.atLeast[0], 1e-9);
    ASSERT_RELATIVE(cgal.atLeast[1], exact.atLeast[1], 1e-9);
    ASSERT_RELATIVE(computeCoverage(scene, {.method = "aqbf"}).coveredArea(), exact.atLeast[0],
                    1e-5);
}

} // namespace quadcover::test
