#include "core/earth/earth_chart.h"
#include "core/earth/project_ring.h"
#include "core/geometry/rings.h"
#include "core/random.h"
#include "tests/support/earth_reference.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

#include <GeographicLib/Ellipsoid.hpp>

namespace quadcover::test {

class EarthTest : public QObject {
    Q_OBJECT

private slots:
    void theChartIsConformalAndComesBack() {
        Random random(1);
        for (int i = 0; i < 200; ++i) {
            const Point place = random.pointIn({{-179, -89.9}, {179, 89.9}});
            const double conformal = GeographicLib::Ellipsoid::WGS84().ConformalLatitude(place.y);
            VERIFY_NEAR(toSphere(place).z, std::sin(conformal * kRadiansPerDegree), 1e-15);
            const EarthChart chart(toSphere(random.pointIn({{-180, -90}, {180, 90}})));
            VERIFY_NEAR(std::sqrt(squaredLength(chart.toScene(chart.toSheet(place)) - place)), 0,
                        1e-10);
        }
    }

    void theDensityIsTheCurlOfTheLineIntegral() {
        Random random(2);
        for (int i = 0; i < 100; ++i) {
            const EarthChart chart(toSphere(random.pointIn({{-180, -90}, {180, 90}})));
            const Box cell = Box::around(random.pointIn(Box::around({}, 2)), 1e-5);
            const Integrator integrator = chart.integrator();
            VERIFY_RELATIVE(integrator.area(cell), cell.area() * integrator.density(cell.centre()),
                            1e-8);
        }
    }

    void aRingAroundAPoleHasNoSlit() {
        const EarthChart chart(toSphere({0, -90}));
        const double rim = std::sqrt(squaredLength(chart.toSheet({0, -80})));
        const Ring cap{{180, -85},  {180, -80}, {-180, -80}, {-180, -88},
                       {-180, -90}, {0, -90},   {180, -90}};
        for (const Point point : projectRing(cap, chart, 1e-7)) {
            VERIFY_RELATIVE(std::sqrt(squaredLength(point)), rim, 1e-5);
        }
        const Ring wedge{{0, -80}, {0, -90}, {90, -90}, {90, -80}};
        VERIFY_RELATIVE(std::abs(signedArea(projectRing(wedge, chart, 1e-7))),
                        std::abs(signedArea(projectRing(cap, chart, 1e-7))) / 4, 1e-6);
    }

    void areasAreTrue_data() {
        QTest::addColumn<Box>("box");
        QTest::addColumn<std::vector<Disk>>("disks");
        const auto row = [](const char* name, const Box& box, const std::vector<Disk>& disks) {
            QTest::newRow(name) << box << disks;
        };
        row("a field", {{7, 45}, {7.001, 45.001}},
            {{{7, 45.0005}, 0.05}, {{7.0006, 45.001}, 0.03}});
        row("a district", {{7, 45}, {7.4, 45.3}}, {{{7.1, 45.1}, 12}, {{7.3, 45.25}, 29}});
        row("a country", {{-10, 35}, {5, 44}}, {{{-3, 40}, 280}, {{0, 43}, 200}, {{-10, 35}, 150}});
        row("across the antimeridian", {{175, -20}, {185, -15}},
            {{{180, -17}, 150}, {{-178, -16}, 200}});
        row("over a pole", {{-180, 80}, {180, 90}},
            {{{0, 89}, 400}, {{100, 83}, 600}, {{-30, 89.9}, 20}});
        row("a town at the rim of a vast disk", {{20, 30}, {20.1, 30.1}}, {{{20, 3}, 2997}});
        row("a continent under vast disks", {{-20, -35}, {50, 37}},
            {{{0, 0}, 3000}, {{40, 30}, 2000}});
        row("more than a hemisphere", {{100, -40}, {150, 10}}, {{{-20, 5}, 15000}});
        row("the whole earth", {{-180, -90}, {180, 90}},
            {{{0, 0}, 9050}, {{120, 10}, 12000}, {{-100, -70}, 500}});
        row("a disk around the earth", {{0, 0}, {10, 10}}, {{{-175, -5}, 25000}});
    }

    void areasAreTrue() {
        const QFETCH(Box, box);
        const QFETCH(std::vector<Disk>, disks);
        const Coverage coverage = computeCoverage(sceneIn(box, disks, Surface::Earth));
        VERIFY_RELATIVE(coverage.regionArea, quadrangleArea(box), 1e-8);
        VERIFY_RELATIVE(coverage.coveredArea(), coveredAlongParallels(box, disks), 1e-6);
    }

    void aMetreWideDiskFarFromTheChartsCentre() {
        const Scene scene = sceneIn({{0, 0}, {60, 60}}, {{{5, 55}, 0.001}}, Surface::Earth);
        VERIFY_RELATIVE(computeCoverage(scene).coveredArea(), std::numbers::pi * 1e-6, 1e-8);
    }

    void methodsAgreeOverASlitPolarCap() {
        const Scene scene = sceneIn({{-180, -90}, {180, -86}}, {{{0, -90}, 200}, {{170, -87}, 250}},
                                    Surface::Earth);
        const Coverage exact = computeCoverage(scene, {.levels = 2});
        const Coverage cgal = computeCoverage(scene, {.method = "cgal", .levels = 2});
        VERIFY_RELATIVE(cgal.atLeast[0], exact.atLeast[0], 1e-9);
        VERIFY_RELATIVE(cgal.atLeast[1], exact.atLeast[1], 1e-9);
        VERIFY_RELATIVE(computeCoverage(scene, {.method = "aqbf"}).coveredArea(), exact.atLeast[0],
                        1e-5);
    }
};

QUADCOVER_SUITE(EarthTest)

} // namespace quadcover::test

#include "earth_test.moc"
