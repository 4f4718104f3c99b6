#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/map/layers/layer.h"
#include "ui/widgets/legend_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>

class QVBoxLayout;

namespace quadcover {

/// The areas and counts of the layers that are shown and, on request, a switch and an opacity for
/// each layer.
class LayersPanel : public QWidget {
    Q_OBJECT

public:
    explicit LayersPanel(SceneModel& model);

private:
    struct Row {
        const Layer* layer;
        QCheckBox* toggle;
        QSlider* opacity;
        LegendView* legend;
        /// The layer's own setting, if it has one.
        QWidget* setting;
    };

    void addRow(const Layer& layer, QVBoxLayout& column);
    [[nodiscard]] QWidget* settingFor(const Layer& layer);
    void refresh();
    void showEvent(QShowEvent* event) override;

    SceneModel& model_;
    std::vector<Row> rows_;
    QComboBox* colouring_ = new QComboBox;
    QSpinBox* levels_ = new QSpinBox;
};

} // namespace quadcover
