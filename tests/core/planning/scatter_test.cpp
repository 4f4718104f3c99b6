#include "core/index/region_rows.h"
#include "core/planning/scatter.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

namespace quadcover::test {

TEST(ScatterTest, everyPatternGivesTheCountInsideTheRegion) {
    const Region region = randomScene(4).region;
    const RingSet rings(region);
    const RegionRows rows(rings.views());
    for (const Pattern pattern : {Pattern::Random, Pattern::Square, Pattern::Hexagonal}) {
        for (const int count : {1, 2, 7, 100, 5000}) {
            const std::vector<Point> points = scatter(Surface::Plane, region, pattern, count, 1);
            ASSERT_EQ(std::ssize(points), count);
            ASSERT_TRUE(std::ranges::all_of(points, [&](Point p) { return rows.contains(p); }));
        }
    }
}

TEST(ScatterTest, nineInASquareAreThreeByThree) {
    const std::vector<Point> points =
        scatter(Surface::Plane, {rectangle({{0, 0}, {9, 9}})}, Pattern::Square, 9, 1);
    ASSERT_NEAR(points.at(0).x, 1.5, 0.1);
    ASSERT_NEAR(points.at(4).y, 4.5, 1e-12);
    ASSERT_NEAR(points.at(8).y, 1.5, 0.1);
}

TEST(ScatterTest, randomPointsRepeatBySeedAndSpreadByTrueArea) {
    const Region north{rectangle({{0, 0}, {90, 90}})};
    const std::vector<Point> points = scatter(Surface::Earth, north, Pattern::Random, 10'000, 5);
    ASSERT_TRUE(points == scatter(Surface::Earth, north, Pattern::Random, 10'000, 5));
    ASSERT_TRUE(points != scatter(Surface::Earth, north, Pattern::Random, 10'000, 6));
    // Half of a hemisphere lies below 30°.
    ASSERT_NEAR(
        static_cast<double>(std::ranges::count_if(points, [](Point p) { return p.y < 30; })), 5000,
        200);
}

} // namespace quadcover::test
