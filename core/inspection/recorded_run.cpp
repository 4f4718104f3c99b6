#include "core/inspection/recorded_run.h"

#include "core/demand/demand_coverage.h"
#include "core/methods/registry.h"

namespace quadcover {

RecordedRun recordRun(const PreparedScene& scene, const Options& options, RunControl control) {
    checkOptions(options);
    const Method& method = findMethod(options.method);
    TreeRecorder recorder;
    control.observer = &recorder;
    Job job(control, options.threads);
    // The exact method's sheets are nearly always made already, and serve any method. Only where
    // they are many does a looser fit make fewer.
    RecordedRun run{.options = options, .sheets = FlatScene::of(scene).sheets(job)};
    if (run.sheets->size() > 1) {
        run.sheets = FlatScene::of(scene).sheets(job, method.circleTolerance);
    }
    run.coverage = measureSheets(*run.sheets, options, job);
    run.trees = recorder.take();
    if (!method.parameters.epsilon) {
        const RunControl unobserved{control.stop};
        Job demandJob(unobserved, options.threads);
        const double seconds = run.coverage.seconds;
        addDemand(FlatScene::of(scene), run.coverage, demandJob);
        run.coverage.seconds = seconds;
    }
    if (run.trees.size() != run.sheets->size()) {
        run.trees.clear();
    }
    for (std::size_t i = 0; method.sketch != nullptr && i < run.sheets->size(); ++i) {
        run.sketches.push_back(method.sketch((*run.sheets)[i], options, job));
    }
    return run;
}

} // namespace quadcover
