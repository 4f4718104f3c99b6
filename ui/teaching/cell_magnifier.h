#pragma once

#include "ui/jobs/scene_model.h"
#include "ui/map/layers/camera.h"

#include <QWidget>

namespace quadcover {

/// The inspected cell enlarged, with Green's oriented arcs and segments, its samples or its power
/// cells.
class CellMagnifier : public QWidget {
    Q_OBJECT

public:
    explicit CellMagnifier(SceneModel& model);

    [[nodiscard]] QSize sizeHint() const override {
        return {14 * fontMetrics().height(), 14 * fontMetrics().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {9 * fontMetrics().height(), 9 * fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    SceneModel& model_;
};

/// Each disk's part of an exact leaf in a colour of its own, and the radical lines between them.
void paintPowerCells(QPainter& painter, const CellDetails& cell, const Camera& onSheet,
                     const Theme& theme);
[[nodiscard]] QColor powerCellColour(std::size_t part);

} // namespace quadcover
