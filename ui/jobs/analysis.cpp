#include "ui/jobs/analysis.h"

namespace quadcover {
namespace {

using namespace std::chrono_literals;

/// How long an answer may trail the scene before it is shown as out of date.
constexpr auto kLag = 100ms;
/// How long the scene must rest before the samples are drawn in full.
constexpr auto kRest = 120ms;
/// Takes a millisecond or so.
constexpr std::int64_t kDraftSamples = 1'000'000;

Options exactOptionsOf(const Options& options) {
    return {.levels = options.levels, .threads = options.threads};
}

Run chosenRun(const Snapshot& scene, const Options& options, bool isDraft,
              const RunControl& control) {
    Options used = options;
    if (isDraft && findMethod(options.method).parameters.maxSamples) {
        used.maxSamples = std::min(options.maxSamples, kDraftSamples);
    }
    Run run{recordRun(scene.prepared(), used, control), scene};
    run.options = options;
    run.isDraft = used != options && !run.coverage.warnings.empty();
    return run;
}

} // namespace

Run exactRun(const Snapshot& scene, const Options& options, const RunControl& control) {
    const Options exact = exactOptionsOf(options);
    return {{exact, scene.prepared().coverage(exact, control)}, scene};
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
    after(pause_, kRest, [this] { startChosen(true); });
    for (const LatestJob* job : {&exactJob_, &draftJob_, &fullJob_}) {
        connect(job, &LatestJob::failed, this, &Analysis::fail);
    }
}

bool Analysis::isBusy() const {
    return exactJob_.isBusy() || draftJob_.isBusy() || fullJob_.isBusy() || quiet_.isActive() ||
           pause_.isActive();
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
    isDraftSlow_ = false;
}

void Analysis::setOptions(const Options& options) {
    const bool needsExact = options.levels != options_.levels || !isExactCurrent();
    options_ = options;
    emit optionsChanged();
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
    pause_.stop();
    fullJob_.cancel();
    if (isDraftSlow_) {
        draftJob_.cancel();
    }
}

RunControl Analysis::controlFor(const std::stop_token& stop) {
    progress_ = 0;
    return {stop, [this](double done) { progress_ = done; }};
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
    exactJob_.start([this, scene = scene_, options = options_,
                     revision = revision_](const std::stop_token& stop) {
        const Options exact = exactOptionsOf(options);
        const auto run = std::make_shared<Run>(
            Run{{exact, follower_.coverageOf(scene, exact, controlFor(stop))}, scene});
        run->revision = revision;
        return [this, run] {
            exact_ = run;
            if (exactDeadline_.isActive()) {
                isExactLate_ = false;
            }
            isExactCurrent() ? exactDeadline_.stop() : exactDeadline_.start();
            isDraftSlow_ ? pause_.start() : startChosen(true);
            emit changed();
        };
    });
    emit changed();
}

void Analysis::startChosen(bool isDraft) {
    Options options = options_;
    options.levels = 1;
    const std::uint64_t revision = isExactCurrent() ? revision_ : exact_->revision;
    (isDraft ? draftJob_ : fullJob_)
        .start([this, exact = exact_, options, revision, isDraft](const std::stop_token& stop) {
            const auto start = std::chrono::steady_clock::now();
            const auto run =
                std::make_shared<Run>(chosenRun(exact->scene, options, isDraft, controlFor(stop)));
            const bool isSlow = std::chrono::steady_clock::now() - start > kLag / 2;
            run->revision = revision;
            run->exactArea = exact->coverage.coveredArea();
            return [this, run, isDraft, isSlow] {
                chosen_ = run;
                isDraftSlow_ = isDraft ? isSlow : isDraftSlow_;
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
