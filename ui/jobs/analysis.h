#pragma once

#include "core/inspection/recorded_run.h"
#include "core/methods/registry.h"
#include "ui/jobs/exact_follower.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/snapshot.h"

#include <QTimer>

#include <atomic>

namespace quadcover {

/// One method's answer for one state of the scene.
struct Run : RecordedRun {
    Snapshot scene{};
    /// Drawn with fewer samples than asked for, to keep up with the mouse. The full run follows.
    bool isDraft = false;
    std::uint64_t revision = 0;
    /// The exact covered area of the same state.
    double exactArea = 0;
};

/// The exact answer, with no record of its work. For a worker.
[[nodiscard]] Run exactRun(const Snapshot& scene, const Options& options,
                           const RunControl& control);

/// Keeps the exact answer and the chosen method's up to date, off the GUI thread.
class Analysis : public QObject {
    Q_OBJECT

public:
    Analysis();

    void setScene(Snapshot scene);
    /// Drops the answers, which say nothing about the scene that is coming.
    void forget();
    /// `levels` is that of the exact answer; the chosen method gives the union.
    void setOptions(const Options& options);
    [[nodiscard]] const Options& options() const { return options_; }

    /// The latest to have arrived, or null. They may be of an earlier state of the scene.
    [[nodiscard]] const std::shared_ptr<const Run>& exact() const { return exact_; }
    [[nodiscard]] const std::shared_ptr<const Run>& chosen() const { return chosen_; }
    [[nodiscard]] bool isExactCurrent() const {
        return exact_ && exact_->revision == sceneRevision_;
    }
    [[nodiscard]] bool isChosenCurrent() const { return chosen_ && chosen_->revision == revision_; }
    /// Whether an answer has been out of date for longer than the few frames that a drag lags by.
    [[nodiscard]] bool isExactStale() const { return !isExactCurrent() && isExactLate_; }
    [[nodiscard]] bool isChosenStale() const { return !isChosenCurrent() && isChosenLate_; }

    /// Changes with the scene and with the options.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    [[nodiscard]] bool isBusy() const;
    /// Of the run that is being waited for.
    [[nodiscard]] double progress() const { return progress_; }
    /// Why the current scene has no answer; empty if nothing failed.
    [[nodiscard]] const QString& failure() const { return failure_; }

signals:
    void changed();
    void optionsChanged();

private:
    void startExact();
    void startChosen(bool isDraft);
    void noteChosenOutdated();
    void fail(const QString& reason);
    [[nodiscard]] RunControl controlFor(const std::stop_token& stop);

    Snapshot scene_;
    Options options_ = defaultDisplayOptions();
    /// Counts every change; sceneRevision_ is the last one that the exact answer depends on.
    std::uint64_t revision_ = 0;
    std::uint64_t sceneRevision_ = 0;
    std::shared_ptr<const Run> exact_;
    std::shared_ptr<const Run> chosen_;
    QString failure_;
    bool isExactLate_ = false;
    bool isChosenLate_ = false;
    std::atomic<double> progress_ = 0;
    QTimer exactDeadline_;
    QTimer chosenDeadline_;
    QTimer quiet_;
    /// Even a draft of the chosen method takes too long to follow a drag, and so waits for a pause.
    bool isDraftSlow_ = false;
    QTimer pause_;
    /// For the exact job's thread alone.
    ExactFollower follower_;
    // Last, so that their workers end before anything that they use.
    LatestJob exactJob_;
    LatestJob draftJob_;
    LatestJob fullJob_;
};

} // namespace quadcover
