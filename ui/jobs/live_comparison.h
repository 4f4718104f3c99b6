#pragma once

#include "core/reports/comparison_reports.h"
#include "ui/jobs/scene_model.h"

namespace quadcover {

/// Runs every method on the current scene for as long as it is wanted, and tells of the results as
/// they come. It waits for the window's own computations, which would disturb the times.
class LiveComparison : public QObject {
    Q_OBJECT

public:
    LiveComparison(SceneModel& model, double budgetSeconds);

    void setWanted(bool isWanted);
    void setBudget(double seconds) { budgetSeconds_ = seconds; }
    void start();
    void stop();
    /// Makes one of its runs the window's own, and keeps the comparison.
    void showOnMap(std::size_t method, std::size_t estimate);

    [[nodiscard]] const Comparison& comparison() const { return comparison_; }
    [[nodiscard]] bool isBusy() const { return job_.isBusy() || wait_.isActive(); }
    [[nodiscard]] const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    void follow();
    void take(Comparison comparison);

    SceneModel& model_;
    double budgetSeconds_;
    bool isWanted_ = false;
    Comparison comparison_;
    /// The analysis's revision that comparison_ is of, or is being made of.
    std::optional<std::uint64_t> revision_;
    std::uint64_t runs_ = 0;
    QString failure_;
    QTimer wait_;
    LatestJob job_;
};

} // namespace quadcover
