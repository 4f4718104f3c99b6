#pragma once

#include "ui/jobs/analysis.h"
#include "ui/jobs/playhead.h"

#include <QElapsedTimer>
#include <QTimer>

namespace quadcover {

/// Moves through the recorded events of a run. The position counts the steps done, and at the last
/// one the picture is the live one again.
class Playback : public QObject {
    Q_OBJECT

public:
    /// What one level of the tree holds.
    struct Level {
        CellCounts leaves;
        std::int64_t split = 0;
        double area = 0;
    };

    Playback();

    /// An edit during playback keeps the position, so that one step can be watched as it changes.
    void setRun(std::shared_ptr<const Run> run);
    [[nodiscard]] const std::shared_ptr<const Run>& run() const { return run_; }

    void setByLevels(bool byLevels);
    [[nodiscard]] bool isByLevels() const { return byLevels_; }
    /// Without one, the steps are the samples, rows, triangles or arcs of the method's sketch.
    [[nodiscard]] bool hasTree() const { return run_ && !run_->trees.empty(); }
    /// Keeps the cell in hand in view, and so steps by cells.
    void setFollowing(bool isFollowing);
    [[nodiscard]] bool isFollowing() const { return isFollowing_; }
    /// At 1 the whole run takes about ten seconds, or while following there are 4 steps a second.
    void setSpeed(double speed) { speed_ = speed; }

    void play();
    void pause();
    void seek(int position);
    void step(int steps);
    void finish() { step(length()); }

    [[nodiscard]] bool isPlaying() const { return clock_.isActive(); }
    [[nodiscard]] bool isFinished() const { return !position_; }
    [[nodiscard]] int length() const;
    [[nodiscard]] int position() const { return position_.value_or(length()); }
    [[nodiscard]] Playhead playhead() const;
    /// The area of the leaves settled so far, or a sketch's total so far.
    [[nodiscard]] double runningTotal() const;
    [[nodiscard]] const std::vector<Level>& levels() const;

signals:
    void changed();

private:
    void tick();

    std::shared_ptr<const Run> run_;
    mutable std::vector<Level> levels_;
    std::optional<int> position_;
    bool byLevels_ = true;
    bool isFollowing_ = false;
    double speed_ = 1;
    double owedSteps_ = 0;
    QTimer clock_;
    QElapsedTimer sinceTick_;
};

} // namespace quadcover
