#pragma once

#include "ui/charts/plot_view.h"
#include "ui/jobs/placer.h"
#include "ui/jobs/scene_model.h"
#include "ui/map/tools/tool.h"
#include "ui/panels/planning/place_form.h"

#include <QProgressBar>

namespace quadcover {

/// Finds the most coverage, the fewest sensors or the least radius, and draws coverage against the
/// number of sensors.
class PlacePanel : public QWidget {
    Q_OBJECT

public:
    PlacePanel(SceneModel& model, ToolContext& tools);

    [[nodiscard]] bool isRunning() const { return placer_.isRunning(); }
    [[nodiscard]] const Placer& placer() const { return placer_; }

signals:
    /// The sensors that it added or moved are selected.
    void placed();
    void candidatesWanted();

protected:
    /// While a search runs: whatever else the user begins, the search first ends with its best.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void start();
    void showOutcome(const Placement* placement, const QString& remark);
    void showPoint(PlotChart::PointRef point);
    void refresh();
    void drawCurve();
    [[nodiscard]] QString coverageSentence(const Coverage& before, const Coverage& after) const;

    SceneModel& model_;
    PlaceForm* form_;
    QPushButton* button_ = new QPushButton;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* status_ = plainLabel();
    QWidget* curveBox_ = new QWidget;
    PlotView* curve_;
    /// That of the search which the curve belongs to.
    std::optional<double> target_;
    Placer placer_;
};

} // namespace quadcover
