#pragma once

#include "core/io/demand/demand_reading.h"
#include "ui/files/import/import_job.h"
#include "ui/files/project_state.h"
#include "ui/files/recovery.h"

#include <QPointer>
#include <QProgressDialog>
#include <QTimer>

namespace quadcover {

/// Opens and saves for one window, and sees that no work is lost on the way.
class FileController : public QObject {
    Q_OBJECT

public:
    /// `space` need not be filled in until start().
    FileController(const Workspace& space, QObject* parent) : QObject(parent), space_(space) {}
    void start();

    /// A project opens at once. Other files go through the import dialog.
    void open(const QStringList& paths, const InputOptions& options = {});
    /// Loads a region and its sensors without the dialog, which comes up only if they need it.
    void openDirectly(const ImportRequest& request);
    /// Each extends the scene, as one step of the history. Sensors go through the import dialog.
    void addSensors(const QString& path);
    void takeZones(const QString& path, const InputOptions& options = {});
    void addDemand(const std::vector<std::filesystem::path>& files,
                   const DemandOptions& options = {});
    void removeDemand();
    void addCandidates(const QString& path);
    void removeCandidates();
    /// Starts afresh, unless the user would rather keep unsaved work. Returns whether it did.
    bool replaceWith(Content content);
    void offerRecovery();

    /// Each returns false if the user cancels or the write fails.
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    bool settleUnsavedWork();

    /// The scene, its parameters or its layers.
    [[nodiscard]] bool isModified() const;
    [[nodiscard]] bool isLoading() const { return job_.isBusy(); }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] const Recovery& recovery() const { return recovery_; }
    void autosave();

    /// Which file is open and what is saved in it, for a window that replaces this one.
    struct Standing {
        QString path;
        std::optional<WindowState> saved;
    };
    [[nodiscard]] Standing standing() const { return {path_, saved_}; }
    void resume(Standing standing);

private:
    void openProject(const QString& path, bool isRecovery);
    void showImportDialog(const ImportRequest& request);
    void adoptZones(const LoadedScene& zoned);
    void adoptCandidates(const Content& read);
    void askAboutZones(const QString& path, const InputOptions& options, QString refusal);
    void adopt(const ImportRequest& request, const ImportOutcome& outcome, bool keepsSensors);
    void load(const QString& name, LatestJob::Work work);
    void endLoading();
    void markSaved(const QString& path);
    /// Trying other parameters and looks on a scene that has no project file is no work to ask
    /// about.
    [[nodiscard]] bool hasWorkToLose() const;
    /// Of the user's own scene, also during the lesson.
    [[nodiscard]] QString ownName() const;
    void showTitle();

    const Workspace& space_;
    QString path_;
    /// Null for recovered work, which is saved nowhere.
    std::optional<WindowState> saved_;
    QTimer autosaveDelay_;
    Recovery recovery_;
    QPointer<QProgressDialog> progress_;
    QTimer clock_;
    std::atomic<double> done_ = 0;
    LatestJob job_;
};

} // namespace quadcover
