#include "tests/core/assertions.h"
#include "tests/scenes/scenes.h"

#include <limits>

namespace quadcover::test {
namespace {

constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

} // namespace

TEST(CoverageTest, badScenesAreRefusedWithThePlace) {
    const Box box{{0, 0}, {1, 1}};
    Scene badHole = sceneIn(box, {});
    badHole.region.front().holes.push_back({{0.1, 0.1}, {0.2, kNan}, {0.3, 0.1}});
    struct Case {
        const char* name;
        Scene scene;
        const char* words;
    };
    const std::vector<Case> cases{
        {"vertex", badHole, "vertex 2 of ring 2 in part 1"},
        {"centre", sceneIn(box, {{{0, 0}, 1}, {{Box::kInfinity, 0}, 1}}),
         "sensor 2 is at (inf, 0)"},
        {"radius", sceneIn(box, {{{0, 0}, kNan}}), "sensor 1 has the radius nan"},
        {"negative radius", sceneIn(box, {{{0, 0}, -1}}), "radius -1"},
        {"latitude", sceneIn(box, {{{0, 91}, 1}}, Surface::Earth), "swapped"},
        {"flat circle", sceneIn(box, {{{1e20, 0}, 1e20}}), "1e12 times"},
        {"tiny region", sceneIn(Box::around({}, 1e-200), {}), "smaller unit"}};
    for (const auto& [name, scene, words] : cases) {
        SCOPED_TRACE(name);

        EXPECT_CONTAINS(messageOf<InputError>([&] { std::ignore = computeCoverage(scene); }),
                        words);
    }
}

TEST(CoverageTest, badOptionsAreRefusedWithTheRange) {

    struct Case {
        const char* name;
        Options options;
        const char* words;
    };
    const std::vector<Case> cases{
        {"method", Options{.method = "guess"}, "exact, aqbf"},
        {"k", Options{.levels = 0}, "k is 0; choose a value from 1 to 10000"},
        {"k of a union", Options{.method = "aqbf", .levels = 2}, "union alone"},
        {"epsilon", Options{.epsilon = kNan}, "epsilon is nan"},
        {"sample-epsilon", Options{.sampleEpsilon = 0}, "sample-epsilon is 0"},
        {"constant", Options{.constant = -4}, "constant is -4"},
        {"min-samples", Options{.minSamples = 0}, "min-samples is 0"},
        {"max-samples", Options{.maxSamples = -1}, "max-samples is -1"},
        {"threads", Options{.threads = 1000}, "threads is 1000"}};
    for (const auto& [name, options, words] : cases) {
        SCOPED_TRACE(name);

        EXPECT_CONTAINS(messageOf<OptionError>([&] { std::ignore = computeCoverage({}, options); }),
                        words);
    }
}

} // namespace quadcover::test
