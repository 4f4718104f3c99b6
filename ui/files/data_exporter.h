#pragma once

#include "core/io/export/subjects.h"
#include "ui/panels/workspace.h"

#include <QPointer>
#include <QProgressDialog>

namespace quadcover {

/// Writes a window's data and bundles in the background, behind a progress bar that can cancel.
class DataExporter : public QObject {
    Q_OBJECT

public:
    explicit DataExporter(const Workspace& space);

    /// How far an edge may stray from its arc, over the radius.
    void setTolerance(double tolerance) { tolerance_ = tolerance; }

    /// Each does nothing with an empty path.
    void exportSubject(const std::string& subject, const QString& path);
    void exportBundle(const QString& path);
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

private:
    void run(const QString& path,
             const std::function<LatestJob::Delivery(const RunControl&)>& work);
    void fail(const QString& reason);

    Workspace space_;
    double tolerance_ = kUsualArcTolerance;
    QPointer<QProgressDialog> progress_;
    LatestJob job_;
};

} // namespace quadcover
