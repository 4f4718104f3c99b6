#pragma once

#include "ui/jobs/scene_model.h"

#include <QLabel>

namespace quadcover {

/// Everything about the inspected cell.
class CellPanel : public QWidget {
    Q_OBJECT

public:
    explicit CellPanel(SceneModel& model);

private:
    void refresh();
    [[nodiscard]] static QString factsOf(const Inspection::Subject& subject);
    [[nodiscard]] static QString formulaOf(const Inspection::Subject& subject);
    [[nodiscard]] static QString sensorList(const std::vector<std::uint32_t>& numbers,
                                            const Run& run);

    SceneModel& model_;
    QLabel* title_;
    QWidget* magnifier_;
    QLabel* summary_;
    QLabel* facts_;
    QLabel* sentence_;
};

} // namespace quadcover
