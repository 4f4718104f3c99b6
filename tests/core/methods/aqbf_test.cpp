#include "core/experiments/paper_scenes.h"
#include "core/quadtree/cell_tree.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <numbers>

namespace quadcover::test {
namespace {

CellTree treeOf(const Scene& scene, const Options& options) {
    TreeRecorder recorder;
    std::ignore = computeCoverage(scene, options, {.observer = &recorder});
    return recorder.take().at(0);
}

} // namespace

TEST(AqbfTest, intervalHoldsTheTruthNineteenTimesInTwenty) {
    const Options coarse{.method = "aqbf", .epsilon = 2e-3};
    Options capped = coarse;
    capped.maxSamples = 5000;
    const Options fewCells{.method = "aqbf", .epsilon = 0.3, .sampleEpsilon = 8e-3};
    const Scene plane = syntheticScene(50, 12, 3);
    Scene earth =
        transformed(syntheticScene(8, 12, 3), [](Point p) { return p + Point{20, 55}; }, 70);
    earth.surface = Surface::Earth;
    struct Case {
        const char* name;
        Scene scene;
        Options given;
    };
    const std::vector<Case> cases{{"plane", plane, coarse},
                                  {"capped", plane, capped},
                                  {"large cells in bands", plane, fewCells},
                                  {"earth", earth, fewCells}};
    for (const auto& [name, scene, given] : cases) {
        SCOPED_TRACE(name);
        Options options = given;

        const double truth = computeCoverage(scene).coveredArea();
        int held = 0;
        for (options.seed = 0; options.seed < 400; ++options.seed) {
            const Coverage estimate = computeCoverage(scene, options);
            held +=
                std::abs(estimate.coveredArea() - truth) <= estimate.errorBound.value_or(0) ? 1 : 0;
        }
        // Three standard deviations of a binomial count around 380.
        ASSERT_NEAR(held, 380, 13);
    }
}

/// Each cell is cut out as a scene of its own and measured exactly.
TEST(AqbfTest, cellsHaveTheKindsOfTheDefinition) {
    const Box field{{0.1, 0.2}, {7.3, 5.9}};
    const Scene scene =
        sceneIn(field, {{{2, 2}, 1.7}, {{3, 3}, 1.4}, {{7.9, 6.4}, 0.7}, {{-0.5, 4}, 1.1}});
    const CellTree tree = treeOf(scene, {.method = "aqbf", .epsilon = 1e-3});
    tree.walk([&](const CellTree::Place& place) {
        const Box box{tree.chart->toScene(place.box.min), tree.chart->toScene(place.box.max)};
        const Box inField = box.intersection(field);
        const double covered =
            inField.hasArea() ? computeCoverage(sceneIn(inField, scene.disks)).coveredArea() : 0;
        const bool isCrossed =
            inField != box || std::ranges::any_of(scene.disks, [&](const Disk& disk) {
                return overlap(disk, box) == Overlap::Crosses;
            });
        const CellKind ifCovered = isCrossed ? CellKind::Boundary : CellKind::Interior;
        [&] {
            ASSERT_EQ(tree.nodes[place.index].kind, covered == 0 ? CellKind::Exterior : ifCovered);
        }();
        return true;
    });
}

TEST(AqbfTest, leavesFollowAlgorithmTwo) {
    const Scene scene = syntheticScene(50, 30, 42);
    const CellTree tree =
        treeOf(scene, {.method = "aqbf", .sampleEpsilon = 3e-3, .minSamples = 1500});
    const double unit = tree.chart->toScene({1, 0}).x - tree.chart->toScene({0, 0}).x;
    int sampled = 0;
    const auto verifyLeaf = [&](const CellTree::Node& node, double side) {
        ASSERT_TRUE(side <= 0.1 && side > 0.05); // δ = √1e-4 × 10.
        if (node.result.rule == LeafRule::Green) {
            ASSERT_EQ(node.crossing, 1U);
        } else if (node.result.rule == LeafRule::Sampled) {
            double curvature = 0;
            for (const DiskIndex disk : tree.crossing(node)) {
                curvature += 10 / (unit * tree.disks[disk].radius);
            }
            const double wanted = 4 * node.crossing * curvature * (side / 10) * (side / 10) / 9e-6;
            ASSERT_TRUE(node.crossing > 1);
            ASSERT_NEAR(static_cast<double>(node.result.samples), std::max(1500.0, wanted), 1);
            ++sampled;
        }
    };
    tree.walk([&](const CellTree::Place& place) {
        if (tree.isLeaf(place.index) && tree.nodes[place.index].kind == CellKind::Boundary) {
            verifyLeaf(tree.nodes[place.index], unit * place.box.width());
        }
        return true;
    });
    ASSERT_TRUE(sampled > 0);
}

TEST(AqbfTest, overlapsInsideADiskCountOnceAndDrawNothing) {
    const Scene scene = sceneIn(Box::around({}, 5), {{{0, 0}, 4}, {{0.5, 0}, 1}, {{-0.5, 0}, 1}});
    const Coverage coverage = computeCoverage(scene, {.method = "aqbf"});
    ASSERT_EQ(coverage.samples, 0);
    ASSERT_EQ(coverage.errorBound, std::optional(0.0));
    ASSERT_RELATIVE(coverage.coveredArea(), 16 * std::numbers::pi, 1e-14);
}

TEST(AqbfTest, theUnitOfLengthChangesNoCount) {
    const Scene scene = syntheticScene(20, 10, 5);
    const Options options{.method = "aqbf", .epsilon = 1e-3};
    const Coverage kilometres = computeCoverage(scene, options);
    const Coverage metres =
        computeCoverage(transformed(scene, [](Point p) { return 1000 * p; }, 1000), options);
    ASSERT_EQ(metres.samples, kilometres.samples);
    ASSERT_EQ(metres.cells, kilometres.cells);
}

TEST(AqbfTest, theCapIsKeptAndReported) {
    const Scene scene = syntheticScene(20, 10, 5);
    const Coverage full = computeCoverage(scene, {.method = "aqbf"});
    const Coverage capped =
        computeCoverage(scene, {.method = "aqbf", .maxSamples = full.samples / 100});
    ASSERT_TRUE(full.warnings.empty());
    ASSERT_TRUE(capped.samples <= full.samples / 100);
    EXPECT_CONTAINS(capped.warnings.at(0), "--max-samples");
    ASSERT_RELATIVE(capped.errorBound.value_or(0), 10 * full.errorBound.value_or(0), 0.05);
}

} // namespace quadcover::test
