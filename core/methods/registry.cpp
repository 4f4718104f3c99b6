#include "core/methods/registry.h"

#include "core/base/check.h"
#include "core/base/message.h"
#include "core/base/option_range.h"
#include "core/demand/demand_coverage.h"

#include <algorithm>
#include <array>

namespace quadcover {

Method exactMethod();
Method aqbfMethod();
Method monteCarloMethod();
Method gridMethod();
Method subdivisionMethod();
Method quadratureMethod();
Method triangulationMethod();
Method boundaryMethod();
Method cgalMethod();

std::span<const Method> allMethods() {
    static const std::array kMethods{exactMethod(),         aqbfMethod(),        monteCarloMethod(),
                                     gridMethod(),          subdivisionMethod(), quadratureMethod(),
                                     triangulationMethod(), boundaryMethod(),    cgalMethod()};
    return kMethods;
}

const Method& findMethod(std::string_view name) {
    for (const Method& method : allMethods()) {
        if (method.name == name) {
            return method;
        }
    }
    throw OptionError(Message::tr("there is no method \"%1\"; choose one of %2")
                          .with(name, listOf(allMethods(), &Method::name)));
}

void checkOptions(const Options& options) {
    const Method& method = findMethod(options.method);
    requireRange("k", options.levels, 1, 10'000);
    requireRange("epsilon", options.epsilon, 1e-12, 1);
    requireRange("sample-epsilon", options.sampleEpsilon.value_or(1), 1e-12, 1);
    requireRange("constant", options.constant, 1e-6, 1e6);
    requireRange("min-samples", static_cast<double>(options.minSamples), 1, 1e9);
    requireRange("max-samples", static_cast<double>(options.maxSamples), 1, 1e12);
    requireRange("threads", options.threads, 0, Job::kMostThreads);
    if (options.levels > 1 && !method.givesLevels) {
        throw OptionError(
            Message::tr(
                "the method %1 gives the union alone; for k above 1 choose the method exact")
                .with(options.method));
    }
}

Coverage measureSheets(std::span<const Sheet> sheets, const Options& options, Job& job) {
    Coverage coverage = findMethod(options.method).run(sheets, options, job);
    QUADCOVER_CHECK(std::ssize(coverage.atLeast) == options.levels);
    coverage.regionArea = areaOf(sheets);
    // Rounding and sampling noise must not make a level negative or larger than the one below it.
    double ceiling = coverage.regionArea;
    for (double& area : coverage.atLeast) {
        QUADCOVER_CHECK(!std::isnan(area));
        area = std::max(0.0, std::min(area, ceiling));
        ceiling = area;
    }
    coverage.seconds = job.seconds();
    job.finish();
    return coverage;
}

Coverage measureScene(const FlatScene& scene, const Options& options, Job& job) {
    Coverage coverage =
        measureSheets(*scene.sheets(job, findMethod(options.method).circleTolerance), options, job);
    addDemand(scene, coverage, job);
    return coverage;
}

void checkDisplayOptions(Options options) {
    checkOptions({.levels = options.levels});
    options.levels = 1;
    checkOptions(options);
}

} // namespace quadcover
