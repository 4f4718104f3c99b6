#include "tests/support/scenes.h"
#include "tests/support/suite.h"

#include <limits>

namespace quadcover::test {
namespace {

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

} // namespace

class CoverageTest : public QObject {
    Q_OBJECT

private slots:
    void badScenesAreRefusedWithThePlace_data() {
        QTest::addColumn<Scene>("scene");
        QTest::addColumn<QString>("words");
        const Box box{{0, 0}, {1, 1}};
        Scene badHole = sceneIn(box, {});
        badHole.region.front().holes.push_back({{0.1, 0.1}, {0.2, kNan}, {0.3, 0.1}});
        QTest::newRow("vertex") << badHole << "vertex 2 of ring 2 in part 1";
        QTest::newRow("centre") << sceneIn(box, {{{0, 0}, 1}, {{Box::kInfinity, 0}, 1}})
                                << "sensor 2 is at (inf, 0)";
        QTest::newRow("radius") << sceneIn(box, {{{0, 0}, kNan}}) << "sensor 1 has the radius nan";
        QTest::newRow("negative radius") << sceneIn(box, {{{0, 0}, -1}}) << "radius -1";
        QTest::newRow("latitude") << sceneIn(box, {{{0, 91}, 1}}, Surface::Earth) << "swapped";
        QTest::newRow("flat circle") << sceneIn(box, {{{1e20, 0}, 1e20}}) << "1e12 times";
        QTest::newRow("speck") << sceneIn(Box::around({}, 1e-200), {}) << "smaller unit";
    }

    void badScenesAreRefusedWithThePlace() {
        const QFETCH(Scene, scene);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<InputError>([&] { std::ignore = computeCoverage(scene); }),
                        words);
    }

    void badOptionsAreRefusedWithTheRange_data() {
        QTest::addColumn<Options>("options");
        QTest::addColumn<QString>("words");
        QTest::newRow("method") << Options{.method = "guess"} << "exact, aqbf";
        QTest::newRow("k") << Options{.levels = 0} << "k is 0; choose a value from 1 to 10000";
        QTest::newRow("k of a union") << Options{.method = "aqbf", .levels = 2} << "union alone";
        QTest::newRow("epsilon") << Options{.epsilon = kNan} << "epsilon is nan";
        QTest::newRow("sample-epsilon") << Options{.sampleEpsilon = 0} << "sample-epsilon is 0";
        QTest::newRow("constant") << Options{.constant = -4} << "constant is -4";
        QTest::newRow("min-samples") << Options{.minSamples = 0} << "min-samples is 0";
        QTest::newRow("max-samples") << Options{.maxSamples = -1} << "max-samples is -1";
        QTest::newRow("threads") << Options{.threads = 1000} << "threads is 1000";
    }

    void badOptionsAreRefusedWithTheRange() {
        const QFETCH(Options, options);
        const QFETCH(QString, words);
        VERIFY_CONTAINS(messageOf<OptionError>([&] { std::ignore = computeCoverage({}, options); }),
                        words);
    }
};

QUADCOVER_SUITE(CoverageTest)

} // namespace quadcover::test

#include "coverage_test.moc"
