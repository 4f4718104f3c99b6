#include "ui/map/canvas/layer_stack.h"

#include "ui/map/canvas/layer_frame.h"
#include "ui/map/layers/labels.h"

#include <QGraphicsItem>

namespace quadcover {

class LayerStack::Item final : public QGraphicsItem {
public:
    using Frame = LayerFrame;

    Item(std::shared_ptr<const Layer> layer, const Camera& view)
        : layer_(std::move(layer)), view_(view) {}

    [[nodiscard]] const std::shared_ptr<const Layer>& layer() const { return layer_; }
    void setLayer(std::shared_ptr<const Layer> layer) {
        layer_ = std::move(layer);
        setFrame({});
    }
    [[nodiscard]] const std::optional<Frame>& frame() const { return frame_; }

    void setFrame(std::optional<Frame> frame) {
        // A frame must not keep a large tree alive that its layer does not show.
        if (frame && !layer_->inputs().run) {
            frame->picture.run = nullptr;
        }
        frame_ = std::move(frame);
        update();
    }

    [[nodiscard]] bool isOutdated(const Picture& picture) const {
        return !frame_ || frame_->camera != view_ || frame_->picture.style != picture.style ||
               layer_->inputs().differ(frame_->picture, picture);
    }

    [[nodiscard]] QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/,
               QWidget* /*widget*/) override {
        if (!frame_ || frame_->image.isNull()) {
            return;
        }
        const Camera& then = frame_->camera;
        if (then.scale == view_.scale) {
            painter->drawImage(view_.toScreen(then.toMap({})), frame_->image);
            return;
        }
        const Box shared = then.window().intersection(view_.window());
        if (shared.hasArea()) {
            const QRectF source = then.toScreen(shared);
            painter->drawImage(
                view_.toScreen(shared), frame_->image,
                QRectF(source.topLeft() * then.pixelRatio, source.size() * then.pixelRatio));
        }
    }

private:
    std::shared_ptr<const Layer> layer_;
    const Camera& view_;
    std::optional<Frame> frame_;
};

LayerStack::LayerStack(QGraphicsScene& scene) {
    for (const auto& layer : allLayers()) {
        items_.push_back(new Item(layer, camera_));
        (layer->id() == "basemap" ? backdrop_ : scene_).items.push_back(items_.back());
        scene.addItem(items_.back());
    }
    labels_ = new Item(std::make_shared<LabelLayer>(QHash<QString, double>()), camera_);
    backdrop_.items.push_back(labels_);
    scene.addItem(labels_);
}

void LayerStack::show(const Picture& picture, const Camera& camera, const Appearance& appearance,
                      bool isRunStale) {
    picture_ = picture;
    if (std::exchange(camera_, camera) != camera) {
        items_.front()->scene()->update();
    }
    for (Item* item : items_) {
        const LayerState state = item->layer()->shownState(appearance);
        item->setVisible(state.isVisible);
        item->setOpacity(state.opacity * (isRunStale && item->layer()->inputs().run ? 0.3 : 1));
        if (!state.isVisible && item->frame()) {
            item->setFrame({});
        }
    }
    if (const auto labels = std::make_shared<LabelLayer>(shownOpacities(appearance));
        labels->sources() != dynamic_cast<const LabelLayer&>(*labels_->layer()).sources()) {
        labels_->setLayer(labels);
    }
    // One edit announces itself several times over, and is painted once.
    if (!std::exchange(isRequestDue_, true)) {
        QMetaObject::invokeMethod(
            this,
            [this] {
                isRequestDue_ = false;
                request(scene_);
                request(backdrop_);
            },
            Qt::QueuedConnection);
    }
}

void LayerStack::clear() {
    for (Worker* worker : {&backdrop_, &scene_}) {
        worker->job.cancel();
        for (Item* item : worker->items) {
            item->setFrame({});
        }
    }
}

bool LayerStack::isSharp() const {
    return outdated(backdrop_).empty() && outdated(scene_).empty();
}

QList<LegendEntry> LayerStack::legend() const {
    QList<LegendEntry> entries;
    for (const Item* item : items_ | std::views::reverse) {
        if (const std::optional<Item::Frame>& frame = item->frame()) {
            entries += frame->legend;
        }
    }
    return entries;
}

std::vector<LayerStack::Item*> LayerStack::outdated(const Worker& worker) const {
    std::vector<Item*> items;
    std::ranges::copy_if(worker.items, std::back_inserter(items), [this](const Item* item) {
        return item->isVisible() && item->isOutdated(picture_);
    });
    return items;
}

void LayerStack::request(Worker& worker) {
    // What is under way is kept, and what it leaves outdated is asked for when it arrives. Only one
    // that
    // has just begun for another camera is dropped, and never twice running, so that a long zoom
    // shows frames.
    constexpr int kJustBegunMs = 15;
    if (worker.job.isBusy() && worker.camera != camera_ &&
        !worker.sinceStart.hasExpired(kJustBegunMs) && !std::exchange(worker.hasDropped, true)) {
        worker.job.cancel();
    }
    const std::vector<Item*> items = outdated(worker);
    if (items.empty() || worker.job.isBusy()) {
        return;
    }
    std::vector<std::shared_ptr<const Layer>> layers;
    std::ranges::transform(items, std::back_inserter(layers), &Item::layer);
    std::vector<std::optional<LayerFrame>> earlier;
    std::ranges::transform(items, std::back_inserter(earlier), &Item::frame);
    worker.camera = camera_;
    worker.sinceStart.start();
    worker.job.start([this, &worker, items, layers, earlier, picture = picture_,
                      camera = camera_](const std::stop_token& stop) {
        std::vector<LayerFrame> frames =
            paintFrames(layers, picture, camera, earlier, worker.rasters, stop);
        return [this, &worker, items, layers, frames = std::move(frames)] {
            for (std::size_t i = 0; i < items.size(); ++i) {
                if (items[i]->layer() == layers[i] && items[i]->isVisible()) {
                    items[i]->setFrame(frames[i]);
                }
            }
            worker.hasDropped = false;
            request(worker);
            emit painted();
        };
    });
}

} // namespace quadcover
