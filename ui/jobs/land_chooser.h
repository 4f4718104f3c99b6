#pragma once

#include "core/io/source/input_options.h"
#include "core/io/world/world.h"
#include "ui/document/document.h"
#include "ui/jobs/latest_job.h"

namespace quadcover {

/// Makes the region of built-in land, off the GUI thread and as one step of the history. The
/// sensors stay.
class LandChooser : public QObject {
    Q_OBJECT

public:
    explicit LandChooser(Document& document);

    /// With `adds`, the land joins the region instead of replacing it.
    void useCountry(const Country& country, bool adds = false);
    void useLandIn(const Box& lonLat, bool adds = false);

    /// The country that the user may want as the region: the one last found, or the one that holds
    /// the sensors of a scene without a region. Null for none.
    [[nodiscard]] const Country* offered() const { return offered_; }
    void offer(const Country* country);

    [[nodiscard]] bool isBusy() const { return landJob_.isBusy() || offerJob_.isBusy(); }

signals:
    void offerChanged();
    void failed(const QString& reason);

private:
    void start(InputOptions options, const QString& title, bool adds);
    void followDocument(bool isNewScene);

    Document& document_;
    const Country* offered_ = nullptr;
    bool hadRegion_ = false;
    LatestJob landJob_;
    LatestJob offerJob_;
};

} // namespace quadcover
