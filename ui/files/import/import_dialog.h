#pragma once

#include "ui/files/import/region_form.h"
#include "ui/files/import/sensor_form.h"
#include "ui/jobs/scene_model.h"

#include <QCheckBox>
#include <QDialog>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace quadcover {

/// Shows what a region file and a sensor file would give, and lets the user correct it. Each choice
/// is tried on a worker, so what is imported is exactly what was shown.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(ImportRequest request, SceneModel& model, QWidget* parent);

    [[nodiscard]] const ImportRequest& request() const { return request_; }
    [[nodiscard]] const ImportOutcome& outcome() const { return outcome_; }
    [[nodiscard]] bool keepsSensors() const {
        return keepSensors_->isEnabled() && keepSensors_->isChecked();
    }
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

private:
    [[nodiscard]] ImportRequest withBase(ImportRequest request) const;
    void showWhatIsKept();
    void attempt();
    void showOutcome();
    /// Marks the controls that the error names.
    void pointToRemedy();

    Content current_;
    bool wantsBase_ = true;
    ImportRequest request_;
    ImportOutcome outcome_;
    ControlNames controlNames_;
    RegionForm* regionForm_;
    SensorForm* sensorForm_;
    QPlainTextEdit* messages_ = new QPlainTextEdit;
    QCheckBox* keepSensors_ = new QCheckBox(tr("Keep the current sensors"));
    QCheckBox* keepRegion_ = new QCheckBox(tr("Keep the current region"));
    QProgressBar* progress_ = new QProgressBar;
    QPushButton* import_ = nullptr;
    bool isFirstOutcome_ = true;
    QTimer clock_;
    std::atomic<double> done_ = 0;
    LatestJob job_;
};

} // namespace quadcover
