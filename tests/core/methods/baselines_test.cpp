#include "core/experiments/paper_scenes.h"
#include "core/experiments/statistics.h"
#include "core/methods/registry.h"
#include "core/sheets.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

Scene tallEarthScene() {
    return sceneIn({{10, 50}, {14, 70}}, {{{12, 52}, 180}, {{11, 54}, 150}, {{13, 68}, 200}},
                   Surface::Earth);
}

} // namespace

class BaselinesTest : public QObject {
    Q_OBJECT

private slots:
    void errorFallsAtTheRightOrder_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<double>("order");
        // N = 1/ε² points err by 1/√N.
        QTest::newRow("mc") << "mc" << 1.0;
        // 1/h boundary cells each err by h², with random signs.
        QTest::newRow("grid") << "grid" << 1.5;
        QTest::newRow("quadrature") << "quadrature" << 1.5;
        QTest::newRow("subdivision") << "subdivision" << 1.5;
        // A fixed number of triangles of area ε is estimated.
        QTest::newRow("triangulation") << "triangulation" << 1.0;
        // A fixed number of cells of area ε, each with 1/ε points: better than the paper's bound.
        QTest::newRow("aqbf") << "aqbf" << 1.5;
    }

    void errorFallsAtTheRightOrder() {
        const QFETCH(QString, method);
        const QFETCH(double, order);
        const std::vector<double> epsilons{0x1p-6, 0x1p-8, 0x1p-10, 0x1p-12};
        std::vector<double> errors(epsilons.size());
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Scene scene = syntheticScene(20, 6, seed);
            const double truth = computeCoverage(scene).coveredArea();
            for (std::size_t i = 0; i < epsilons.size(); ++i) {
                errors[i] += std::abs(computeCoverage(scene, {.method = method.toStdString(),
                                                              .epsilon = epsilons[i],
                                                              .seed = seed})
                                          .coveredArea() -
                                      truth);
            }
        }
        VERIFY_NEAR(fittedExponent(epsilons, errors), order, 0.2);
    }

    void countingByRowsEqualsTestingEachPoint() {
        const RunControl control;
        Job job(control, 1);
        const Scene scene = randomScene(5);
        const std::vector<Sheet> sheets =
            SheetMaker(scene.surface, scene.region).make(scene.disks, 1, job);
        for (const auto& [method, weights] : {std::pair("grid", std::vector{1.0}),
                                              {"quadrature", {5.0 / 18, 8.0 / 18, 5.0 / 18}}}) {
            const Options options{.method = method, .epsilon = 0.01};
            const Sketch::Grid grid =
                findMethod(method).sketch(sheets[0], options, job).grid.value_or(Sketch::Grid());
            const auto probes = [&](double length) {
                return static_cast<std::size_t>(std::lround(length / grid.side)) * weights.size();
            };
            const auto offset = [&](std::size_t i) {
                return grid.side *
                       (std::floor(static_cast<double>(i) / static_cast<double>(weights.size())) +
                        grid.nodes[i % weights.size()]);
            };
            double weight = 0;
            for (std::size_t i = 0; i < probes(grid.bounds.width()); ++i) {
                for (std::size_t j = 0; j < probes(grid.bounds.height()); ++j) {
                    weight += grid.isCovered(grid.bounds.min + Point{offset(i), offset(j)})
                                  ? weights[i % weights.size()] * weights[j % weights.size()]
                                  : 0;
                }
            }
            VERIFY_RELATIVE(computeCoverage(scene, options).coveredArea(),
                            weight * grid.side * grid.side * sheets[0].integrator.density({}),
                            1e-12);
        }
    }

    void monteCarlosIntervalHoldsTheTruthNineteenTimesInTwenty() {
        for (const Scene& scene : {randomScene(2), tallEarthScene()}) {
            const double truth = computeCoverage(scene).coveredArea();
            int held = 0;
            for (std::uint64_t seed = 0; seed < 400; ++seed) {
                const Coverage estimate =
                    computeCoverage(scene, {.method = "mc", .epsilon = 3e-3, .seed = seed});
                held += std::abs(estimate.coveredArea() - truth) <= estimate.errorBound.value_or(0)
                            ? 1
                            : 0;
            }
            VERIFY_NEAR(held, 380, 13);
        }
    }

    void everyMethod_data() {
        QTest::addColumn<QString>("method");
        for (const Method& method : allMethods()) {
            QTest::newRow(std::string(method.name).c_str()) << QString::fromUtf8(method.name);
        }
    }

    /// On the earth, on several sheets, on nothing and on everything; and alike on any threads.
    void everyMethod() {
        const QFETCH(QString, method);
        const Scene world =
            sceneIn({{-180, -5}, {180, 5}}, {{{0, 0}, 700}, {{5, 3}, 600}, {{170, -2}, 800}},
                    Surface::Earth);
        for (const Scene& scene : {tallEarthScene(), world, crowdedScene(400, 3),
                                   sceneIn({{0, 0}, {2, 1}}, {{{9, 9}, 1}}),
                                   sceneIn({{0, 0}, {2, 1}}, {{{1, 1}, 9}}), Scene()}) {
            Options options{.method = method.toStdString(), .epsilon = 3e-4, .threads = 1};
            const Coverage alone = computeCoverage(scene, options);
            VERIFY_RELATIVE(alone.coveredArea(), computeCoverage(scene).coveredArea(),
                            findMethod(options.method).parameters.epsilon ? 2e-3 : 1e-8);
            options.threads = 4;
            QVERIFY(computeCoverage(scene, options).atLeast == alone.atLeast);
        }
    }

    void everyMethodStopsMidway_data() { everyMethod_data(); }

    void everyMethodStopsMidway() {
        const QFETCH(QString, method);
        std::stop_source source;
        const RunControl control{source.get_token(), [&](double) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, std::ignore = computeCoverage(crowdedScene(20'000, 0.4),
                                                     {.method = method.toStdString()}, control));
    }

    void aBudgetIsKeptAndReported() {
        const Scene scene = sceneIn({{0, 0}, {100, 100}}, {{{50, 50}, 0.1}});
        for (const char* method : {"mc", "grid", "quadrature", "subdivision", "triangulation"}) {
            const Coverage coverage = computeCoverage(
                scene, {.method = method, .epsilon = 1e-12, .maxSamples = 1'000'000});
            QCOMPARE(coverage.warnings.size(), 1U);
            VERIFY_RELATIVE(coverage.coveredArea(), 0.0314159, 3e-3);
        }
    }
};

QUADCOVER_SUITE(BaselinesTest)

} // namespace quadcover::test

#include "baselines_test.moc"
