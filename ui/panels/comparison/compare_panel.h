#pragma once

#include "core/reports/comparison_reports.h"
#include "ui/charts/plot_view.h"
#include "ui/charts/table_view.h"
#include "ui/jobs/live_comparison.h"
#include "ui/jobs/scene_model.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace quadcover {

/// The charts and the table of a comparison that runs for as long as they are shown.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparePanel(SceneModel& model);

    [[nodiscard]] const Comparison& comparison() const { return live_.comparison(); }
    [[nodiscard]] bool isBusy() const { return live_.isBusy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString status() const;

    SceneModel& model_;
    LiveComparison live_;
    PlotView* errorTime_;
    PlotView* errors_;
    PlotView* times_;
    PlotView* multiplicity_;
    TableView* table_;
    QLabel* status_;
    QComboBox* budget_ = new QComboBox;
    QPushButton* button_ = new QPushButton;
};

} // namespace quadcover
