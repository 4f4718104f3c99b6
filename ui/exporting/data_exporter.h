#pragma once

#include "ui/workspace/workspace.h"

#include <QPointer>
#include <QProgressDialog>

namespace quadcover {

/// Writes a window's data and bundles in the background, behind a progress bar that can cancel.
class DataExporter : public QObject {
    Q_OBJECT

public:
    explicit DataExporter(const Workspace& space);

    /// Each does nothing with an empty path.
    void exportSubject(const std::string& subject, const QString& path);
    void exportBundle(const QString& path);
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

private:
    void run(const QString& path,
             const std::function<LatestJob::Delivery(const RunControl&)>& work);
    void fail(const QString& reason);

    Workspace space_;
    QPointer<QProgressDialog> progress_;
    LatestJob job_;
};

} // namespace quadcover
