#include "core/base/compensated_sum.h"
#include "core/boundary/leaf_index.h"
#include "core/quadtree/cell.h"
#include "core/quadtree/cell_tree.h"
#include "core/quadtree/events.h"
#include "core/surface/flat_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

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

    void leafEvaluated(const ClassifiedCell& cell, const LeafResult& result) override {
        leafBoxes.add(cell.box.area());
        covered.add(result.area);
        leafAreas.push_back(result.area);
        samples += result.samples;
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

std::vector<std::pair<Scene, Options>> traversalRuns() {
    const Scene world =
        sceneIn({{-180, -60}, {180, 70}}, {{{10, 20}, 900}, {{15, 22}, 700}, {{-120, -30}, 100}},
                Surface::Earth);
    std::vector<Scene> scenes{crowdedScene(5000, 1), world};
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        scenes.push_back(seed % 2 == 0 ? randomScene(seed) : gridScene(seed));
    }
    std::vector<std::pair<Scene, Options>> runs;
    for (const Scene& scene : scenes) {
        runs.emplace_back(scene, Options{.levels = 3});
        runs.emplace_back(scene, Options{.method = "aqbf", .maxSamples = 5'000'000});
    }
    return runs;
}

} // namespace

TEST(TraversalTest, eventsAccountForTheResult) {
    for (const auto& [scene, options] : traversalRuns()) {

        Auditor auditor;
        const Coverage coverage = computeCoverage(scene, options, {.observer = &auditor});
        ASSERT_TRUE(auditor.isInOrder && auditor.expected.empty());
        ASSERT_TRUE(auditor.disksAreTrue);
        ASSERT_RELATIVE(auditor.leafBoxes.value(), auditor.rootBoxes, 1e-14);
        ASSERT_RELATIVE(auditor.covered.value(), coverage.coveredArea(), 1e-13);
        ASSERT_EQ(auditor.cells, coverage.cells);
        ASSERT_EQ(auditor.samples, coverage.samples);
        ASSERT_EQ(computeCoverage(scene, options).atLeast, coverage.atLeast);
    }
}

TEST(TraversalTest, threadsChangeNoBit) {
    for (auto [scene, options] : traversalRuns()) {

        options.threads = 1;
        Auditor alone;
        const Coverage expected = computeCoverage(scene, options, {.observer = &alone});
        for (const int threads : {2, 8}) {
            options.threads = threads;
            Auditor auditor;
            const Coverage coverage = computeCoverage(scene, options, {.observer = &auditor});
            ASSERT_TRUE(coverage.atLeast == expected.atLeast);
            ASSERT_TRUE(coverage.errorBound == expected.errorBound);
            ASSERT_TRUE(auditor.leafAreas == alone.leafAreas);
        }
    }
}

TEST(TraversalTest, progressGrowsToOne) {
    for (const auto& [scene, options] : traversalRuns()) {

        std::vector<double> reports;
        std::ignore = computeCoverage(scene, options,
                                      {.progress = [&](double done) { reports.push_back(done); }});
        ASSERT_TRUE(std::ranges::is_sorted(reports));
        ASSERT_EQ(reports.back(), 1.0);
    }
}

TEST(TraversalTest, aStopEndsEveryMethodMidway) {
    const Scene scene = crowdedScene(20'000, 0.4);
    for (const char* method : {"exact", "aqbf", "cgal"}) {
        for (const int threads : {1, 4}) {
            std::stop_source source;
            double reached = 0;
            const RunControl control{source.get_token(), [&](double done) {
                                         reached = done;
                                         source.request_stop();
                                     }};
            EXPECT_THROW(std::ignore = computeCoverage(
                             scene, {.method = method, .threads = threads}, control),
                         Cancelled);
            ASSERT_TRUE(reached < 1);
        }
    }
}

TEST(TraversalTest, theEventsAlongAPathNameEveryDiskThatContainsACell) {
    TreeRecorder recorder;
    std::ignore = computeCoverage(crowdedScene(100, 15), {.method = "aqbf", .epsilon = 1e-2},
                                  {.observer = &recorder});
    const CellTree tree = recorder.take().at(0);
    std::vector<std::size_t> containingAtDepth{0};
    std::size_t most = 0;
    tree.walk([&](const CellTree::Place& place) {
        containingAtDepth.resize(static_cast<std::size_t>(place.depth) + 1);
        containingAtDepth.push_back(containingAtDepth.back() + tree.nodes[place.index].containing);
        EXPECT_EQ(containingAtDepth.back(),
                  std::ranges::count(tree.disks.all(), Overlap::Contains,
                                     [&](const Disk& disk) { return overlap(disk, place.box); }));
        most = std::max(most, containingAtDepth.back());
        return true;
    });
    EXPECT_GT(most, 1);
}

TEST(TraversalTest, aForkedTreeAdvancesByWhatItWasGiven) {
    double reached = 0;
    const RunControl control{.progress = [&](double done) { reached = done; }};
    Job job(control, 2);
    const Scene scene = crowdedScene(20'000, 0.4);
    const LeafIndex leaves(FlatScene::borrowing(scene).sheets(job)->front(), 1, job, 0.25);
    EXPECT_NEAR(reached, 0.25, 0.003);
}

TEST(TraversalTest, childrenKeepTheOrderOfALongList) {
    const Scene scene = crowdedScene(500, 5);
    const RunControl control;
    Job job(control, 1);
    const std::shared_ptr<const Sheets> sheets = FlatScene::borrowing(scene).sheets(job);
    const Sheet& sheet = sheets->front();
    Arena arena;
    for (const Cell& child :
         split(rootCell(sheet, sheet.rings.bounds(), arena), sheet.disks, arena)) {
        EXPECT_GT(child.crossing.size(), 50);
        EXPECT_TRUE(std::ranges::is_sorted(child.crossing));
    }
}

} // namespace quadcover::test
