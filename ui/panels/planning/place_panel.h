#pragma once

#include "ui/jobs/placer.h"
#include "ui/map/tools/tool.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QLabel>
#include <QObject>
#include <QProgressBar>
#include <QPushButton>
#include <QRadioButton>
#include <QWidget>

namespace quadcover {

/// Adds sensors, or moves the selected ones, so as to cover the most.
class PlacePanel : public QWidget {
    Q_OBJECT

public:
    PlacePanel(SceneModel& model, ToolContext& tools);

    [[nodiscard]] bool isRunning() const { return placer_.isRunning(); }

signals:
    /// The sensors that it added or moved are selected.
    void placed();

protected:
    /// While a search runs: whatever else the user begins, the search first ends with its best.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void start();
    void refresh();

    SceneModel& model_;
    QWidget* settings_ = new QWidget;
    QFormLayout* form_ = new QFormLayout(settings_);
    QRadioButton* adds_ = new QRadioButton(tr("Add new sensors"));
    QRadioButton* moves_ = new QRadioButton;
    NumberField* count_ = new NumberField(1, PlacementOptions::kMostSensors, true);
    NumberField* radius_ = new NumberField(1e-150, 1e150);
    QLabel* radiusLabel_ = new QLabel;
    QCheckBox* inside_ = new QCheckBox(tr("Keep centres inside the region"));
    QComboBox* effort_ = new QComboBox;
    NumberField* seed_ = new NumberField(0, 1e15, true);
    QPushButton* button_ = new QPushButton;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* status_ = plainLabel();
    Placer placer_;
};

} // namespace quadcover
