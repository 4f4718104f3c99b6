#pragma once

#include "ui/jobs/latest_job.h"
#include "ui/map/layers/layer.h"

#include <QGraphicsScene>

namespace quadcover {

/// Keeps one item for each layer in a scene. Layers are painted to images on a worker, only those
/// whose inputs changed, and until the images arrive the old ones follow the camera.
class LayerStack : public QObject {
    Q_OBJECT

public:
    explicit LayerStack(QGraphicsScene& scene);

    /// Layers that show the chosen method's run are faded while `isRunStale`.
    void show(const Picture& picture, const Camera& camera, const Appearance& appearance,
              bool isRunStale);
    /// Drops the images, which are of a map that is gone.
    void clear();

    /// Whether every visible layer has an image of the latest picture through the latest camera.
    [[nodiscard]] bool isSharp() const { return outdated().empty(); }

signals:
    void painted();

private:
    class Item;

    [[nodiscard]] std::vector<Item*> outdated() const;
    void request();

    std::vector<Item*> items_;
    Picture picture_;
    Camera camera_;
    bool isRequestDue_ = false;
    /// The worker's alone.
    Rasters rasters_;
    LatestJob job_;
};

} // namespace quadcover
