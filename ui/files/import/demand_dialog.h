#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/scene/loaded_scene.h"
#include "ui/files/import/control_names.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/snapshot.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace quadcover {

/// Reads the files of a demand for a scene, says what it found, and reads again whenever a choice
/// changes.
class DemandDialog : public QDialog {
    Q_OBJECT

public:
    DemandDialog(std::vector<std::filesystem::path> files, const DemandOptions& options,
                 Snapshot scene, QWidget* parent);

    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }
    /// A scene with the demand, once the dialog can be accepted.
    [[nodiscard]] const LoadedScene& outcome() const { return outcome_; }

private:
    QLabel* addRow(const QString& name, QWidget* control, const QString& flag);
    void addTextRows();
    /// `take` puts what is typed into the options.
    void addTextRow(const QString& name, const QString& flag, const QString& text,
                    const QString& placeholder, const std::function<void(const QString&)>& take);
    void read();
    void listFields(const std::vector<std::string>& fields, bool mayHaveNone);
    void tell(const QStringList& lines, bool isDone);

    std::vector<std::filesystem::path> files_;
    DemandOptions options_;
    Snapshot scene_;
    LoadedScene outcome_;
    QComboBox* field_ = new QComboBox;
    QComboBox* reading_ = new QComboBox;
    QFormLayout* form_ = new QFormLayout;
    QLabel* account_;
    QPushButton* use_ = nullptr;
    ControlNames names_;
    LatestJob job_;
};

} // namespace quadcover
