#pragma once

#include "ui/jobs/scene_model.h"

#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace quadcover {

/// The answer: the exact one, and the chosen method's beside it with its error.
class ResultPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultPanel(SceneModel& model);

    /// Warnings, which come and go. The window lays them out where that moves nothing else.
    [[nodiscard]] QWidget* remarkLabel() const { return remarks_; }

private:
    void refresh();
    void showExact();
    void showDemand();
    void showChosen();
    void showProgress();
    [[nodiscard]] QStringList remarks() const;

    SceneModel& model_;
    QLabel* percent_;
    QLabel* landPercent_;
    QLabel* demandName_;
    QLabel* demand_;
    QLabel* whole_;
    QLabel* exact_;
    QLabel* methodName_;
    QLabel* estimate_;
    QLabel* error_;
    QLabel* interval_;
    QLabel* remarks_;
    QProgressBar* progress_;
    QTimer progressClock_;
};

} // namespace quadcover
