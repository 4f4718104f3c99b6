#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/scene/loaded_scene.h"
#include "ui/files/import/control_names.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/snapshot.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>

namespace quadcover {

/// Reads a file of demand for a scene, says what it found, and reads again whenever a choice
/// changes.
class DemandDialog : public QDialog {
    Q_OBJECT

public:
    DemandDialog(std::filesystem::path file, const DemandOptions& options, Snapshot scene,
                 QWidget* parent);

    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }
    /// A scene with the demand, once the dialog can be accepted.
    [[nodiscard]] const LoadedScene& outcome() const { return outcome_; }

private:
    void read();
    void listFields(const std::vector<std::string>& fields, bool mayHaveNone);
    void tell(const QStringList& lines, bool isDone);

    std::filesystem::path file_;
    DemandOptions options_;
    Snapshot scene_;
    LoadedScene outcome_;
    QComboBox* field_ = new QComboBox;
    QComboBox* reading_ = new QComboBox;
    QLineEdit* layer_ = new QLineEdit;
    QLineEdit* crs_ = new QLineEdit;
    QLabel* account_;
    QPushButton* use_ = nullptr;
    ControlNames names_;
    LatestJob job_;
};

} // namespace quadcover
