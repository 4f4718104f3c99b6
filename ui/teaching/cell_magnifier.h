#pragma once

#include "ui/jobs/scene_model.h"

#include <QWidget>

namespace quadcover {

/// The inspected cell enlarged, with Green's oriented arcs and segments or with its samples.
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

} // namespace quadcover
