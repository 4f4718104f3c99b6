#include "core/base/power_law.h"
#include "core/experiments/paper_scenes.h"
#include "core/methods/comparison.h"
#include "core/methods/registry.h"
#include "core/quadtree/cell_tree.h"
#include "core/surface/flat_scene.h"
#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

namespace quadcover::test {
namespace {

Scene tallEarthScene() {
    return sceneIn({{10, 50}, {14, 70}}, {{{12, 52}, 180}, {{11, 54}, 150}, {{13, 68}, 200}},
                   Surface::Earth);
}

} // namespace

TEST(BaselinesTest, errorFallsAtTheRightOrder) {

    struct Case {
        const char* method;
        double order;
    };
    const std::vector<Case> cases{
        // N = 1/ε² points err by 1/√N.
        {"mc", 1.0},
        // 1/h boundary cells each err by h², with random signs.
        {"grid", 1.5},
        {"quadrature", 1.5},
        {"subdivision", 1.5},
        // A fixed number of triangles of area ε is estimated.
        {"triangulation", 1.0},
        // A fixed number of cells of area ε, each with 1/ε points: better than the paper's bound.
        {"aqbf", 1.5}};
    for (const auto& [method, order] : cases) {
        SCOPED_TRACE(method);

        const std::vector<double> epsilons{0x1p-6, 0x1p-8, 0x1p-10, 0x1p-12};
        std::vector<double> errors(epsilons.size());
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Scene scene = syntheticScene(20, 6, seed);
            const double truth = computeCoverage(scene).coveredArea();
            for (std::size_t i = 0; i < epsilons.size(); ++i) {
                errors[i] += std::abs(
                    computeCoverage(scene, {.method = method, .epsilon = epsilons[i], .seed = seed})
                        .coveredArea() -
                    truth);
            }
        }
        ASSERT_NEAR(fittedExponent(epsilons, errors), order, 0.2);
    }
}

TEST(BaselinesTest, countingByRowsEqualsTestingEachPoint) {
    const RunControl control;
    Job job(control, 1);
    const Scene scene = randomScene(5);
    const std::vector<Sheet> sheets = *FlatScene::borrowing(scene).sheets(job);
    for (const auto& [method, weights] :
         {std::pair("grid", std::vector{1.0}), {"quadrature", {5.0 / 18, 8.0 / 18, 5.0 / 18}}}) {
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
        ASSERT_RELATIVE(computeCoverage(scene, options).coveredArea(),
                        weight * grid.side * grid.side * sheets[0].integrator.density({}), 1e-12);
    }
}

TEST(BaselinesTest, monteCarlosIntervalHoldsTheTruthNineteenTimesInTwenty) {
    for (const Scene& scene : {randomScene(2), tallEarthScene()}) {
        const double truth = computeCoverage(scene).coveredArea();
        int held = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const Coverage estimate =
                computeCoverage(scene, {.method = "mc", .epsilon = 3e-3, .seed = seed});
            held +=
                std::abs(estimate.coveredArea() - truth) <= estimate.errorBound.value_or(0) ? 1 : 0;
        }
        ASSERT_NEAR(held, 380, 13);
    }
}

/// On the earth, on several sheets, on nothing and on everything; and alike on any threads.
TEST(BaselinesTest, everyMethod) {
    for (const Method& known : allMethods()) {
        const std::string method(known.name);
        SCOPED_TRACE(method);

        const Scene world =
            sceneIn({{-180, -5}, {180, 5}}, {{{0, 0}, 700}, {{5, 3}, 600}, {{170, -2}, 800}},
                    Surface::Earth);
        for (const Scene& scene : {tallEarthScene(), world, crowdedScene(400, 3),
                                   sceneIn({{0, 0}, {2, 1}}, {{{9, 9}, 1}}),
                                   sceneIn({{0, 0}, {2, 1}}, {{{1, 1}, 9}}), Scene()}) {
            Options options{.method = method, .epsilon = 3e-4, .threads = 1};
            const Coverage alone = computeCoverage(scene, options);
            ASSERT_RELATIVE(alone.coveredArea(), computeCoverage(scene).coveredArea(),
                            findMethod(options.method).parameters.epsilon ? 2e-3 : 1e-8);
            options.threads = 4;
            ASSERT_TRUE(computeCoverage(scene, options).atLeast == alone.atLeast);
        }
    }
}

TEST(BaselinesTest, everyMethodStopsMidway) {
    for (const Method& known : allMethods()) {
        const std::string method(known.name);
        SCOPED_TRACE(method);

        std::stop_source source;
        const RunControl control{source.get_token(), [&](double) { source.request_stop(); }};
        EXPECT_THROW(std::ignore =
                         computeCoverage(crowdedScene(20'000, 0.4), {.method = method}, control),
                     Cancelled);
    }
}

TEST(BaselinesTest, aBudgetIsKeptAndReported) {
    const Scene scene = sceneIn({{0, 0}, {100, 100}}, {{{50, 50}, 0.1}});
    for (const char* method : {"mc", "grid", "quadrature", "subdivision", "triangulation"}) {
        const Coverage coverage =
            computeCoverage(scene, {.method = method, .epsilon = 1e-12, .maxSamples = 1'000'000});
        ASSERT_EQ(coverage.warnings.size(), 1U);
        ASSERT_RELATIVE(coverage.coveredArea(), 0.0314159, 3e-3);
    }
}

TEST(BaselinesTest, everyMethodReportsItsProgressInSteps) {
    for (const Method& method : allMethods()) {
        std::vector<double> reports;
        std::ignore = computeCoverage(crowdedScene(3000, 0.4),
                                      {.method = std::string(method.name), .threads = 1},
                                      {.progress = [&](double done) { reports.push_back(done); }});
        EXPECT_GT(
            std::ranges::count_if(reports, [](double done) { return done > 0.1 && done < 0.9; }), 0)
            << method.name;
    }
}

TEST(BaselinesTest, subdivisionStopsAtEpsilonTimesTheDiameter) {
    TreeRecorder recorder;
    const Scene scene = sceneIn({{0, 0}, {4, 3}}, {{{2, 1}, 0.9}});
    std::ignore =
        computeCoverage(scene, {.method = "subdivision", .epsilon = 0.01}, {.observer = &recorder});
    int deepest = 0;
    recorder.take().at(0).walk([&](const CellTree::Place& place) {
        deepest = std::max(deepest, place.depth);
        return true;
    });
    // 4 / 2⁷ is the first side below 0.01 × 5.
    EXPECT_EQ(deepest, 7);
}

TEST(BaselinesTest, errorsAreRelativeToTheCoveredAreaIfThereIsAny) {
    EXPECT_EQ(relativeError(3, {.regionArea = 8, .atLeast = {2}}), 0.5);
    EXPECT_EQ(relativeError(2, {.regionArea = 8, .atLeast = {0}}), 0.25);
}

} // namespace quadcover::test
