#pragma once

#include "ui/files/project_state.h"

#include <QLockFile>

namespace quadcover {

/// Keeps a copy of unsaved work in the user's data folder, under a lock. A copy whose lock nobody
/// holds was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery();
    /// A clean exit leaves no copy.
    ~Recovery() override;

    /// On a worker.
    void keep(WindowState state);
    void discard();
    [[nodiscard]] bool isBusy() const { return job_ && job_->isBusy(); }
    [[nodiscard]] const QString& path() const { return path_; }

    /// The copies that crashes have left, the newest first.
    [[nodiscard]] static QStringList orphans();

signals:
    void failed(const QString& reason);

private:
    QString path_;
    QLockFile lock_;
    std::optional<LatestJob> job_;
};

} // namespace quadcover
