#include "ui/files/file_controller.h"

#include "core/io/demand/load_demand.h"
#include "core/io/source/dataset.h"
#include "ui/files/import/import_job.h"
#include "ui/files/paths.h"
#include "ui/map/layers/looks.h"
#include "ui/widgets/recent_files.h"
#include "ui/widgets/save_path.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>
#include <QMessageBox>

namespace quadcover {
namespace {

/// In a recovery copy's view, the project file that it stands for.
constexpr QLatin1String kRecoveredFileKey("recovered_file");

QMessageBox::StandardButton ask(QWidget& window, const QString& title, const QString& text,
                                QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton usual) {
    QMessageBox box(QMessageBox::Question, title, text, buttons, &window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(usual);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

void FileController::start() {
    autosaveDelay_.setSingleShot(true);
    autosaveDelay_.setInterval(std::chrono::seconds(10));
    connect(&autosaveDelay_, &QTimer::timeout, this, &FileController::autosave);
    const auto noteChange = [this] {
        if (!space_.model.document().isPreviewing()) {
            showTitle();
            if (!autosaveDelay_.isActive()) {
                autosaveDelay_.start();
            }
        }
    };
    connect(&space_.model.document(), &Document::changed, this, noteChange);
    connect(&space_.model.analysis(), &Analysis::optionsChanged, this, noteChange);
    connect(&space_.model.appearance(), &Appearance::changed, this, noteChange);
    connect(&space_.model.planning(), &Planning::zonesChanged, this, noteChange);
    connect(&clock_, &QTimer::timeout, this, [this] { progress_->setValue(qRound(99 * done_)); });
    connect(&recovery_, &Recovery::failed, this,
            [this](const QString& reason) { space_.tell(tr("Autosave failed: %1").arg(reason)); });
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        endLoading();
        space_.warn(tr("Nothing was opened"), reason);
    });
    markSaved({});
}

bool FileController::isModified() const {
    const WindowState now = stateOf(space_);
    return !saved_ || !now.hasSameScene(*saved_) || !now.hasSameSettings(*saved_);
}

bool FileController::hasWorkToLose() const {
    return path_.isEmpty() && saved_ ? !stateOf(space_).hasSameScene(*saved_) : isModified();
}

QString FileController::ownName() const {
    const auto& beforeLesson = space_.lesson.saved();
    const QString& title =
        (beforeLesson ? beforeLesson->content : space_.model.document().content()).title;
    const QString name = path_.isEmpty() ? title : QFileInfo(path_).fileName();
    return name.isEmpty() ? tr("Untitled") : name;
}

void FileController::showTitle() {
    const bool isLesson = space_.lesson.saved().has_value();
    QString name = isLesson ? space_.model.document().content().title : ownName();
    space_.window.setWindowTitle(name.replace("[*]", "[*][*]") + "[*]");
    space_.window.setWindowModified(!isLesson && isModified());
}

void FileController::markSaved(const QString& path) {
    path_ = path;
    saved_ = stateOf(space_);
    recovery_.discard();
    showTitle();
}

void FileController::resume(Standing standing) {
    path_ = std::move(standing.path);
    saved_ = std::move(standing.saved);
    showTitle();
    autosave();
}

void FileController::autosave() {
    WindowState state = stateOf(space_);
    state.view[kRecoveredFileKey] = path_.isEmpty() ? path_ : QFileInfo(path_).absoluteFilePath();
    hasWorkToLose() ? recovery_.keep(state) : recovery_.discard();
}

bool FileController::settleUnsavedWork() {
    space_.finishTyping();
    if (!hasWorkToLose()) {
        return true;
    }
    const auto answer =
        ask(space_.window, tr("Unsaved changes"),
            tr("“%1” has changes that are not saved. Save them first?").arg(ownName()),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileController::replaceWith(Content content) {
    if (!settleUnsavedWork()) {
        return false;
    }
    space_.lesson.leave();
    showLook(openingLook(content.sensors->size(), static_cast<bool>(content.demand)),
             space_.model.appearance());
    space_.model.document().reset(std::move(content));
    space_.model.appearance().showLayer("zones", true);
    markSaved({});
    return true;
}

bool FileController::save() {
    return path_.isEmpty() ? saveAs() : saveTo(path_);
}

bool FileController::saveAs() {
    const QFileInfo old(path_);
    const QString suggestion =
        path_.isEmpty() ? tr("coverage") : old.dir().filePath(old.completeBaseName());
    const QString path =
        SavePath::ask(&space_.window, suggestion, {"qcov"}, tr("Save “%1”").arg(ownName()));
    return !path.isEmpty() && saveTo(path);
}

bool FileController::saveTo(const QString& path) {
    space_.finishTyping();
    try {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const QScopeGuard usualCursor(QApplication::restoreOverrideCursor);
        saveProject(stateOf(space_).project(), pathOf(path));
    } catch (const std::exception& error) {
        space_.warn(tr("The project was not saved"), error.what());
        return false;
    }
    markSaved(path);
    rememberFiles({path});
    space_.tell(space_.lesson.saved() ? tr("Saved your own scene, from before the lesson.")
                                      : tr("Saved."));
    return true;
}

void FileController::load(const QString& name, LatestJob::Work work) {
    endLoading();
    done_ = 0;
    progress_ = new QProgressDialog(&space_.window);
    QLabel* label = plainLabel(tr("Opening %1…").arg(name));
    progress_->setLabel(label);
    progress_->setWindowTitle(tr("Opening"));
    progress_->setMinimumDuration(400);
    progress_->setAutoClose(false);
    progress_->setValue(0);
    connect(progress_, &QProgressDialog::canceled, this, [this] {
        job_.cancel();
        endLoading();
    });
    clock_.start(100);
    job_.start(std::move(work));
}

void FileController::endLoading() {
    if (QProgressDialog* dialog = std::exchange(progress_, nullptr)) {
        clock_.stop();
        dialog->disconnect(this);
        dialog->cancel();
        dialog->hide();
        dialog->deleteLater();
    }
}

void FileController::openProject(const QString& path, bool isRecovery) {
    load(QFileInfo(path).fileName(), [this, path, isRecovery](const std::stop_token&) {
        const auto state =
            std::make_shared<WindowState>(stateOf(readProject(SourceFile(pathOf(path)))));
        return [this, path, isRecovery, state] {
            endLoading();
            if (!settleUnsavedWork()) {
                return;
            }
            space_.lesson.leave();
            restore(*state, space_);
            markSaved(isRecovery ? state->view.value(kRecoveredFileKey).toString() : path);
            if (isRecovery) {
                // The old copy goes only by becoming this window's own.
                saved_.reset();
                QFile::rename(path, recovery_.path());
                autosave();
                showTitle();
            } else {
                rememberFiles({path});
            }
        };
    });
}

void FileController::offerRecovery() {
    for (const QString& path : Recovery::orphans()) {
        const QString when =
            QLocale().toString(QFileInfo(path).lastModified(), QLocale::ShortFormat);
        const auto answer = ask(
            space_.window, tr("Unsaved work was found"),
            tr("QuadCover was not closed properly, and kept a copy of your work from %1. Open it?")
                .arg(when),
            QMessageBox::Open | QMessageBox::Discard | QMessageBox::Ignore, QMessageBox::Open);
        if (answer == QMessageBox::Open) {
            openProject(path, true);
            return;
        }
        if (answer == QMessageBox::Discard) {
            QFile::remove(path);
        }
    }
}

void FileController::open(const QStringList& paths, const InputOptions& options) {
    // A shapefile is often dragged with its companions.
    QStringList files = paths;
    for (const QString& path : paths) {
        for (const std::filesystem::path& companion : companionsOnDisk(pathOf(path))) {
            files.removeIf(
                [&](const QString& other) { return QFileInfo(other) == QFileInfo(companion); });
        }
    }
    if (files.size() > 1 && std::ranges::all_of(pathsOf(files), startsAsRaster)) {
        addDemand(pathsOf(files));
    } else if (files.size() > 2 || (files.size() == 2 && (isProjectPath(pathOf(files[0])) ||
                                                          isProjectPath(pathOf(files[1]))))) {
        space_.warn(tr("Nothing was opened"),
                    tr("Open one project, or one region and one list of sensors."));
    } else if (files.size() == 1 && isProjectPath(pathOf(files.front()))) {
        openProject(files.front(), false);
    } else if (!files.isEmpty()) {
        load(QFileInfo(files.front()).fileName(),
             [this, files, options, hasRegion = !space_.model.document().region().empty()](
                 const std::stop_token& stop) -> LatestJob::Delivery {
                 if (const std::filesystem::path file = pathOf(files.front());
                     files.size() == 1 &&
                     (hasRegion ? looksLikeDemand(file) : isRasterFile(file))) {
                     return [this, files] {
                         endLoading();
                         addDemand(pathsOf(files));
                     };
                 }
                 ImportRequest request{.region = pathOf(files.front()),
                                       .sensors = pathOf(files.value(1)),
                                       .options = options};
                 if (!looksLikeRegion(request.region, stop) &&
                     (files.size() == 1 || looksLikeRegion(request.sensors, stop))) {
                     std::swap(request.region, request.sensors);
                 }
                 return [this, request] {
                     endLoading();
                     showImportDialog(request);
                 };
             });
    }
}

} // namespace quadcover
