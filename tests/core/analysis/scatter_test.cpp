#include "core/analysis/scatter.h"
#include "core/geometry/region_rows.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

namespace quadcover::test {

class ScatterTest : public QObject {
    Q_OBJECT

private slots:
    void everyPatternGivesTheCountInsideTheRegion() {
        const Region region = randomScene(4).region;
        const RingSet rings(region);
        const RegionRows rows(rings.views());
        for (const Pattern pattern : {Pattern::Random, Pattern::Square, Pattern::Hexagonal}) {
            for (const int count : {1, 2, 7, 100, 5000}) {
                const std::vector<Point> points =
                    scatter(Surface::Plane, region, pattern, count, 1);
                QCOMPARE(std::ssize(points), count);
                QVERIFY(std::ranges::all_of(points, [&](Point p) { return rows.contains(p); }));
            }
        }
    }

    void nineInASquareAreThreeByThree() {
        const std::vector<Point> points =
            scatter(Surface::Plane, {rectangle({{0, 0}, {9, 9}})}, Pattern::Square, 9, 1);
        VERIFY_NEAR(points.at(0).x, 1.5, 0.1);
        VERIFY_NEAR(points.at(4).y, 4.5, 1e-12);
        VERIFY_NEAR(points.at(8).y, 1.5, 0.1);
    }

    void randomPointsRepeatBySeedAndSpreadByTrueArea() {
        const Region north{rectangle({{0, 0}, {90, 90}})};
        const std::vector<Point> points =
            scatter(Surface::Earth, north, Pattern::Random, 10'000, 5);
        QVERIFY(points == scatter(Surface::Earth, north, Pattern::Random, 10'000, 5));
        QVERIFY(points != scatter(Surface::Earth, north, Pattern::Random, 10'000, 6));
        // Half of a hemisphere lies below 30°.
        VERIFY_NEAR(
            static_cast<double>(std::ranges::count_if(points, [](Point p) { return p.y < 30; })),
            5000, 200);
    }
};

QUADCOVER_SUITE(ScatterTest)

} // namespace quadcover::test

#include "scatter_test.moc"
