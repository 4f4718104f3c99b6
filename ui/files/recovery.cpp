#include "ui/files/recovery.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace quadcover {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery()
    : path_(
          recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".qcov")),
      lock_(path_ + ".lock") {
    lock_.setStaleLockTime(0);
}

Recovery::~Recovery() {
    discard();
}

void Recovery::keep(WindowState state) {
    if (!job_) {
        recoveryFolder().mkpath(".");
        lock_.tryLock();
        connect(&job_.emplace(), &LatestJob::failed, this, &Recovery::failed);
    }
    if (job_) {
        job_->start([state = std::move(state),
                     path = QFile(path_).filesystemFileName()](const std::stop_token&) {
            saveProject(state.project(), path);
            return LatestJob::Delivery();
        });
    }
}

void Recovery::discard() {
    job_.reset(); // Waits, so that no late write brings the copy back.
    QFile::remove(path_);
    lock_.unlock();
}

QStringList Recovery::orphans() {
    QStringList paths;
    for (const QFileInfo& copy :
         recoveryFolder().entryInfoList({"*.qcov"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            paths << copy.filePath();
        }
    }
    return paths;
}

} // namespace quadcover
