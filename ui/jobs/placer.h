#pragma once

#include "quadcover/planning.h"
#include "ui/document/document.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/snapshot.h"

#include <QObject>
#include <QString>

#include <vector>

namespace quadcover {

/// Runs a placement off the GUI thread and previews each improvement in the document. However it
/// ends, it makes at most one step of the history.
class Placer : public QObject {
    Q_OBJECT

public:
    explicit Placer(Document& document);

    /// `scene` is the document's, with no drag in progress. The options either add or move.
    void start(const Snapshot& scene, PlacementOptions options);
    /// Keeps the best so far.
    void stop();
    /// Leaves the document as it was.
    void cancel();

    [[nodiscard]] bool isRunning() const { return job_.isBusy(); }

signals:
    void progressed(double fraction);
    /// With what to tell the user.
    void ended(const QString& outcome);

private:
    void show(const std::vector<Disk>& disks);
    void finish(const Placement& placement);

    Document& document_;
    /// The sensors that move. None where new ones are added.
    Selection moving_;
    /// Tells the reports of this run from those still on their way from an earlier one.
    int runs_ = 0;
    LatestJob job_;
};

} // namespace quadcover
