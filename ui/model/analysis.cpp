#include "ui/model/analysis.h"

#include "core/methods/registry.h"

namespace quadcover {
namespace {

using namespace std::chrono_literals;

/// How long a figure may trail the scene before it is shown as out of date.
constexpr auto kLag = 100ms;
/// How long the scene must rest before the samples are drawn in full.
constexpr auto kRest = 120ms;
/// Takes a millisecond or so.
constexpr std::int64_t kDraftSamples = 1'000'000;

std::shared_ptr<const std::vector<Sheet>> sheetsFor(const Snapshot& scene, const Options& options,
                                                    Job& job) {
    const double tolerance = findMethod(options.method).circleTolerance;
    return std::make_shared<std::vector<Sheet>>(scene.sheets(tolerance, job));
}

void measure(Run& run, bool isDraft, TreeRecorder& recorder, Job& job) {
    const Method& method = findMethod(run.options.method);
    Options options = run.options;
    if (isDraft && method.parameters.maxSamples) {
        options.maxSamples = std::min(options.maxSamples, kDraftSamples);
    }
    run.coverage = measureSheets(*run.sheets, options, job);
    run.isDraft = options != run.options && !run.coverage.warnings.empty();
    run.trees = recorder.take();
    if (run.trees.size() != run.sheets->size()) {
        run.trees.clear();
    }
    for (std::size_t i = 0; method.sketch != nullptr && i < run.sheets->size(); ++i) {
        run.sketches.push_back(method.sketch((*run.sheets)[i], options, job));
    }
}

} // namespace

Run completeRun(const Snapshot& scene, const Options& options, RunControl control,
                TreeRecorder* recorder) {
    control.observer = recorder;
    Job job(control, options.threads);
    Run run{scene, sheetsFor(scene, options, job), options};
    if (recorder != nullptr) {
        measure(run, false, *recorder, job);
    } else {
        run.coverage = measureSheets(*run.sheets, options, job);
    }
    return run;
}

Analysis::Analysis() : exactJob_(kLag), draftJob_(kLag) {
    const auto after = [this](QTimer& timer, std::chrono::milliseconds delay, const auto& action) {
        timer.setSingleShot(true);
        timer.setInterval(delay);
        connect(&timer, &QTimer::timeout, this, action);
    };
    after(exactDeadline_, kLag, [this] {
        isExactLate_ = true;
        emit changed();
    });
    after(chosenDeadline_, kLag, [this] {
        isChosenLate_ = true;
        emit changed();
    });
    after(quiet_, kRest, [this] { startChosen(false); });
    for (const LatestJob* job : {&exactJob_, &draftJob_, &fullJob_}) {
        connect(job, &LatestJob::failed, this, &Analysis::fail);
    }
}

bool Analysis::isBusy() const {
    return exactJob_.isBusy() || draftJob_.isBusy() || fullJob_.isBusy() || quiet_.isActive();
}

void Analysis::setScene(Snapshot scene) {
    scene_ = std::move(scene);
    startExact();
}

void Analysis::forget() {
    exactJob_.cancel();
    draftJob_.cancel();
    noteChosenOutdated();
    exact_ = chosen_ = nullptr;
}

void Analysis::setOptions(const Options& options) {
    const bool needsExact = options.levels != options_.levels || !isExactCurrent();
    options_ = options;
    if (needsExact) {
        startExact();
    } else {
        noteChosenOutdated();
        startChosen(true);
        emit changed();
    }
}

void Analysis::noteChosenOutdated() {
    if (isChosenCurrent()) {
        isChosenLate_ = false;
    }
    if (!chosenDeadline_.isActive()) {
        chosenDeadline_.start();
    }
    ++revision_;
    failure_.clear();
    quiet_.stop();
    fullJob_.cancel();
}

RunControl Analysis::controlFor(const std::stop_token& stop, QuadtreeObserver* observer) {
    progress_ = 0;
    return {stop, [this](double done) { progress_ = done; }, observer};
}

void Analysis::startExact() {
    if (isExactCurrent()) {
        isExactLate_ = false;
    }
    if (!exactDeadline_.isActive()) {
        exactDeadline_.start();
    }
    noteChosenOutdated();
    sceneRevision_ = revision_;
    const Run order{.scene = scene_,
                    .sheets = {},
                    .options = {.levels = options_.levels, .threads = options_.threads},
                    .revision = revision_};
    exactJob_.start([this, order](const std::stop_token& stop) {
        const auto run = std::make_shared<Run>(order);
        const RunControl control = controlFor(stop, nullptr);
        Job job(control, run->options.threads);
        run->sheets = sheetsFor(run->scene, run->options, job);
        run->coverage = measureSheets(*run->sheets, run->options, job);
        return [this, run] {
            exact_ = run;
            if (exactDeadline_.isActive()) {
                isExactLate_ = false;
            }
            isExactCurrent() ? exactDeadline_.stop() : exactDeadline_.start();
            startChosen(true);
            emit changed();
        };
    });
    emit changed();
}

void Analysis::startChosen(bool isDraft) {
    Run order{exact_->scene, exact_->sheets, options_};
    order.options.levels = 1;
    order.exactArea = exact_->coverage.coveredArea();
    order.revision = isExactCurrent() ? revision_ : exact_->revision;
    (isDraft ? draftJob_ : fullJob_).start([this, order, isDraft](const std::stop_token& stop) {
        const auto run = std::make_shared<Run>(order);
        TreeRecorder recorder;
        const RunControl control = controlFor(stop, &recorder);
        Job job(control, run->options.threads);
        if (run->sheets->size() > 1) {
            run->sheets = sheetsFor(run->scene, run->options, job);
        }
        measure(*run, isDraft, recorder, job);
        return [this, run] {
            chosen_ = run;
            if (chosenDeadline_.isActive()) {
                isChosenLate_ = false;
            }
            isChosenCurrent() ? chosenDeadline_.stop() : chosenDeadline_.start();
            if (run->isDraft && isChosenCurrent()) {
                quiet_.start();
            }
            emit changed();
        };
    });
}

void Analysis::fail(const QString& reason) {
    failure_ = reason;
    isExactLate_ = isChosenLate_ = true;
    emit changed();
}

} // namespace quadcover
