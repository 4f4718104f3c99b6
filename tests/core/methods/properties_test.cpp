#include "core/random.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

void addSeededScenes(int random, int onGrid) {
    QTest::addColumn<Scene>("scene");
    for (int seed = 0; seed < random; ++seed) {
        QTest::addRow("random %d", seed) << randomScene(static_cast<std::uint64_t>(seed));
    }
    for (int seed = 0; seed < onGrid; ++seed) {
        QTest::addRow("grid %d", seed) << gridScene(static_cast<std::uint64_t>(seed));
    }
}

void verifySameLevels(const Coverage& actual, const Coverage& expected, double areaScale,
                      double tolerance) {
    for (std::size_t k = 0; k < actual.atLeast.size(); ++k) {
        VERIFY_NEAR(actual.atLeast[k] / areaScale, expected.atLeast[k],
                    tolerance * expected.regionArea);
    }
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void exactAgreesWithCgal_data() { addSeededScenes(60, 250); }

    void exactAgreesWithCgal() {
        const QFETCH(Scene, scene);
        const Coverage reference = computeCoverage(scene, {.method = "cgal", .levels = 4});
        verifySameLevels(computeCoverage(scene, {.levels = 4}), reference, 1, 1e-13);
        verifySameLevels(computeCoverage(scene), reference, 1, 1e-13);
    }

    void exactAgreesWithCgalInACrowd() {
        const Scene scene = crowdedScene(1500, 2);
        verifySameLevels(computeCoverage(scene, {.levels = 2}),
                         computeCoverage(scene, {.method = "cgal", .levels = 2}), 1, 1e-13);
    }

    void movingTurningAndScalingChangeNothing_data() { addSeededScenes(200, 600); }

    /// On a grid scene this also turns each exact coincidence into a near one.
    void movingTurningAndScalingChangeNothing() {
        const QFETCH(Scene, scene);
        Random random(scene.disks.size() + scene.region.front().outline.size());
        const double scale = std::exp(random.uniform(-20, 20));
        const double angle = random.uniform(0, 7);
        const Point shift = random.pointIn(Box::around({}, 10));
        const Scene moved = transformed(
            scene,
            [&](Point p) {
                return scale * (std::cos(angle) * p + std::sin(angle) * Point{-p.y, p.x} + shift);
            },
            scale);
        verifySameLevels(computeCoverage(moved, {.levels = 6}),
                         computeCoverage(scene, {.levels = 6}), scale * scale, 1e-12);
    }

    void boundaryAgreesWithExact_data() { addSeededScenes(200, 1500); }

    /// As it stands, and turned so that each coincidence is off by a rounding.
    void boundaryAgreesWithExact() {
        const QFETCH(Scene, scene);
        const Coverage exact = computeCoverage(scene);
        const Scene turned = transformed(
            scene, [](Point p) { return 0.6 * p + 0.8 * Point{-p.y, p.x} + Point{0.1, 0.7}; });
        verifySameLevels(computeCoverage(scene, {.method = "boundary"}), exact, 1, 1e-13);
        verifySameLevels(computeCoverage(turned, {.method = "boundary"}), exact, 1, 1e-12);
    }

    void aqbfIsCloseToExact_data() { addSeededScenes(40, 40); }

    void aqbfIsCloseToExact() {
        const QFETCH(Scene, scene);
        const Coverage estimate = computeCoverage(scene, {.method = "aqbf", .epsilon = 1e-3});
        VERIFY_NEAR(estimate.coveredArea(), computeCoverage(scene).coveredArea(),
                    2.5 * estimate.errorBound.value_or(0) + 1e-12);
    }
};

QUADCOVER_SUITE(PropertiesTest)

} // namespace quadcover::test

#include "properties_test.moc"
