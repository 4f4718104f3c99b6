#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/panels/sensor_table.h"
#include "ui/widgets/widgets.h"

#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QShowEvent>
#include <QString>
#include <QWidget>

namespace quadcover {

/// The sensor table with its figures, and the search for sensors that are not needed.
class SensorsPanel : public QWidget {
    Q_OBJECT

public:
    /// Takes over the table.
    SensorsPanel(SceneModel& model, SensorTable& table);

    /// Selects a set of redundant sensors, and offers to switch them off.
    void findRedundant();
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

    [[nodiscard]] QSize sizeHint() const override { return {0, 14 * fontMetrics().height()}; }

signals:
    void dismissed();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void offer(Selection redundant, const QString& words);

    SceneModel& model_;
    Selection redundant_;
    QLabel* status_ = plainLabel();
    QPushButton* button_ = new QPushButton;
    LatestJob job_;
};

} // namespace quadcover
