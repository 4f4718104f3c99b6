#pragma once

#include "core/reports/comparison_reports.h"
#include "ui/charts/plot_view.h"
#include "ui/charts/table_view.h"
#include "ui/jobs/scene_model.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace quadcover {

/// Runs every method on the current scene for as long as it is shown, and draws the results as they
/// come. It waits for the window's own computations, which would disturb the times.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(SceneModel& model);

    [[nodiscard]] const Comparison& comparison() const { return comparison_; }
    [[nodiscard]] bool isBusy() const { return job_.isBusy() || wait_.isActive(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    void start();
    void stop();
    void show(Comparison comparison);
    void showStatus();

    SceneModel& model_;
    Comparison comparison_;
    /// The analysis's revision that comparison_ is of, or is being made of.
    std::optional<std::uint64_t> revision_;
    std::uint64_t runs_ = 0;
    QString failure_;
    PlotView* errorTime_;
    PlotView* errors_;
    PlotView* times_;
    PlotView* multiplicity_;
    TableView* table_;
    QLabel* status_;
    QComboBox* budget_ = new QComboBox;
    QPushButton* button_ = new QPushButton;
    QTimer wait_;
    LatestJob job_;
};

} // namespace quadcover
