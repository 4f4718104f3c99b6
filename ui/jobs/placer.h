#pragma once

#include "quadcover/planning.h"
#include "ui/document/document.h"
#include "ui/jobs/latest_job.h"
#include "ui/jobs/snapshot.h"

#include <optional>

namespace quadcover {

/// Runs a placement off the GUI thread and previews each improvement in the document. However it
/// ends, it makes at most one step of the history. It then traces the curve of coverage against the
/// number of sensors, whose layouts can take that step's place.
class Placer : public QObject {
    Q_OBJECT

public:
    explicit Placer(Document& document);

    /// `scene` is the document's, with no drag in progress. With a target it covers, and else
    /// places.
    void start(const Snapshot& scene, const PlacementOptions& options,
               std::optional<double> target);
    /// Keeps the best so far.
    void stop();
    /// Leaves the document as it was.
    void cancel();
    [[nodiscard]] bool isRunning() const { return job_.isBusy(); }
    [[nodiscard]] bool isTracing() const { return curveJob_.isBusy(); }

    /// In ascending order. Any other change of the scene empties it.
    [[nodiscard]] const std::vector<CurvePoint>& curve() const { return curve_; }
    /// The point of the curve that the document has, if any.
    [[nodiscard]] std::optional<std::size_t> shownPoint() const;
    void showPoint(std::size_t point);

signals:
    void progressed(double fraction);
    /// Without a placement it was stopped or has failed, and `remark` tells the user so.
    void ended(const quadcover::Placement* placement, const QString& remark);
    void curveChanged();

private:
    /// Runs `action` on the GUI thread, unless another search has begun by then.
    void post(int run, const std::function<void()>& action);
    [[nodiscard]] Edit editFor(const std::vector<Disk>& disks,
                               std::vector<std::size_t> chosen) const;
    void finish(const Snapshot& scene, const Placement& placement);
    void follow(bool isNewScene);

    Document& document_;
    PlacementOptions options_;
    /// The scene before the search, and its sensors after it.
    Content before_;
    std::shared_ptr<const Sensors> after_;
    /// The old sensors, where the search left them.
    std::vector<Disk> oldDisks_;
    std::vector<CurvePoint> curve_;
    bool isEditing_ = false;
    int runs_ = 0;
    LatestJob job_;
    LatestJob curveJob_;
};

} // namespace quadcover
