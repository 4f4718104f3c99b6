#include "core/geometry/compensated_sum.h"
#include "core/quadtree/events.h"
#include "tests/support/scenes.h"
#include "tests/support/suite.h"

namespace quadcover::test {
namespace {

/// Rebuilds the tiling from the events, and checks each against the geometry.
struct Auditor final : QuadtreeObserver {
    void treeStarted(const TreeStart& tree) override {
        isInOrder = isInOrder && expected.empty();
        expected = {tree.root};
        rootBoxes += tree.root.area();
        disks = tree.disks;
    }

    void cellClassified(const ClassifiedCell& cell) override {
        isInOrder = isInOrder && !expected.empty() && expected.back() == cell.box;
        expected.pop_back();
        const auto areAll = [&](std::span<const DiskIndex> list, Overlap wanted) {
            return std::ranges::all_of(
                list, [&](DiskIndex i) { return overlap(disks[i], cell.box) == wanted; });
        };
        disksAreTrue = disksAreTrue && areAll(cell.containing, Overlap::Contains) &&
                       areAll(cell.crossing, Overlap::Crosses);
    }

    void cellSplit(const ClassifiedCell& cell) override {
        for (const unsigned q : {3U, 2U, 1U, 0U}) {
            expected.push_back(cell.box.quadrant(q));
        }
    }

    void leafSettled(const ClassifiedCell& cell, const Settlement& settlement) override {
        leafBoxes.add(cell.box.area());
        covered.add(settlement.area);
        leafAreas.push_back(settlement.area);
        samples += settlement.samples;
        cells.interior += cell.kind == CellKind::Interior ? 1 : 0;
        cells.exterior += cell.kind == CellKind::Exterior ? 1 : 0;
        cells.boundary += cell.kind == CellKind::Boundary ? 1 : 0;
    }

    DiskSet disks;
    std::vector<Box> expected;
    bool isInOrder = true;
    bool disksAreTrue = true;
    double rootBoxes = 0;
    CompensatedSum leafBoxes;
    CompensatedSum covered;
    std::vector<double> leafAreas;
    std::int64_t samples = 0;
    CellCounts cells;
};

void addRuns() {
    QTest::addColumn<Scene>("scene");
    QTest::addColumn<Options>("options");
    const Scene world =
        sceneIn({{-180, -60}, {180, 70}}, {{{10, 20}, 900}, {{15, 22}, 700}, {{-120, -30}, 100}},
                Surface::Earth);
    std::vector<Scene> scenes{crowdedScene(5000, 1), world};
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        scenes.push_back(seed % 2 == 0 ? randomScene(seed) : gridScene(seed));
    }
    for (std::size_t i = 0; i < scenes.size(); ++i) {
        QTest::addRow("exact %zu", i) << scenes[i] << Options{.levels = 3};
        QTest::addRow("aqbf %zu", i)
            << scenes[i] << Options{.method = "aqbf", .maxSamples = 5'000'000};
    }
}

} // namespace

class TraversalTest : public QObject {
    Q_OBJECT

private slots:
    void eventsAccountForTheResult_data() { addRuns(); }

    void eventsAccountForTheResult() {
        const QFETCH(Scene, scene);
        const QFETCH(Options, options);
        Auditor auditor;
        const Coverage coverage = computeCoverage(scene, options, {.observer = &auditor});
        QVERIFY(auditor.isInOrder && auditor.expected.empty());
        QVERIFY(auditor.disksAreTrue);
        VERIFY_RELATIVE(auditor.leafBoxes.value(), auditor.rootBoxes, 1e-14);
        VERIFY_RELATIVE(auditor.covered.value(), coverage.coveredArea(), 1e-13);
        QCOMPARE(auditor.cells, coverage.cells);
        QCOMPARE(auditor.samples, coverage.samples);
        QCOMPARE(computeCoverage(scene, options).atLeast, coverage.atLeast);
    }

    void threadsChangeNoBit_data() { addRuns(); }

    void threadsChangeNoBit() {
        const QFETCH(Scene, scene);
        QFETCH(Options, options);
        options.threads = 1;
        Auditor alone;
        const Coverage expected = computeCoverage(scene, options, {.observer = &alone});
        for (const int threads : {2, 8}) {
            options.threads = threads;
            Auditor auditor;
            const Coverage coverage = computeCoverage(scene, options, {.observer = &auditor});
            QVERIFY(coverage.atLeast == expected.atLeast);
            QVERIFY(coverage.errorBound == expected.errorBound);
            QVERIFY(auditor.leafAreas == alone.leafAreas);
        }
    }

    void progressGrowsToOne_data() { addRuns(); }

    void progressGrowsToOne() {
        const QFETCH(Scene, scene);
        const QFETCH(Options, options);
        std::vector<double> reports;
        std::ignore = computeCoverage(scene, options,
                                      {.progress = [&](double done) { reports.push_back(done); }});
        QVERIFY(std::ranges::is_sorted(reports));
        QCOMPARE(reports.back(), 1.0);
    }

    void aStopEndsEveryMethodMidway() {
        const Scene scene = crowdedScene(20'000, 0.4);
        for (const char* method : {"exact", "aqbf", "cgal"}) {
            for (const int threads : {1, 4}) {
                std::stop_source source;
                double reached = 0;
                const RunControl control{source.get_token(), [&](double done) {
                                             reached = done;
                                             source.request_stop();
                                         }};
                QVERIFY_THROWS_EXCEPTION(
                    Cancelled, std::ignore = computeCoverage(
                                   scene, {.method = method, .threads = threads}, control));
                QVERIFY(reached < 1);
            }
        }
    }
};

QUADCOVER_SUITE(TraversalTest)

} // namespace quadcover::test

#include "traversal_test.moc"
