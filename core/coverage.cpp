#include "core/coverage.h"

#include "core/job.h"
#include "core/message.h"
#include "core/methods/registry.h"
#include "core/option_range.h"
#include "core/sheets.h"

namespace quadcover {

void validate(const Options& options) {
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

Coverage computeCoverage(const Scene& scene, const Options& options, const RunControl& control) {
    validate(options);
    Job job(control, options.threads);
    const double circleTolerance = findMethod(options.method).circleTolerance;
    return measureSheets(
        SheetMaker(scene.surface, scene.region).make(scene.disks, circleTolerance, job), options,
        job);
}

} // namespace quadcover
