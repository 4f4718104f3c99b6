#pragma once

#include "ui/jobs/latest_job.h"
#include "ui/map/layers/layer.h"

#include <QElapsedTimer>
#include <QGraphicsScene>

namespace quadcover {

/// Keeps one item for each layer in a scene. Layers are painted to images on a worker, only those
/// whose inputs changed, and until the images arrive the old ones follow the camera. The world and
/// the labels have a worker of their own, so that the scene never waits for them.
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
    [[nodiscard]] bool isSharp() const;
    /// What the latest images show, from the top layer down.
    [[nodiscard]] QList<LegendEntry> legend() const;

signals:
    void painted();

private:
    class Item;

    struct Worker {
        std::vector<Item*> items;
        /// For the worker's thread alone, and for its helper that paints the lines.
        std::array<Rasters, 2> rasters;
        /// Of the painting that is under way.
        Camera camera;
        QElapsedTimer sinceStart;
        bool hasDropped = false;
        LatestJob job;
    };

    [[nodiscard]] std::vector<Item*> outdated(const Worker& worker) const;
    void request(Worker& worker);

    /// From the bottom up, without that of the labels.
    std::vector<Item*> items_;
    Item* labels_ = nullptr;
    Picture picture_;
    Camera camera_;
    bool isRequestDue_ = false;
    Worker backdrop_;
    Worker scene_;
};

} // namespace quadcover
