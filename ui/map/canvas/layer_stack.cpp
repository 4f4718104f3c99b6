#include "ui/map/canvas/layer_stack.h"

#include <QGraphicsItem>

namespace quadcover {

class LayerStack::Item final : public QGraphicsItem {
public:
    /// A layer as painted once.
    struct Frame {
        QImage image;
        Picture picture;
        Camera camera;
    };

    Item(const Layer& layer, const Camera& view) : layer_(layer), view_(view) {}

    [[nodiscard]] const Layer& layer() const { return layer_; }
    [[nodiscard]] const std::optional<Frame>& frame() const { return frame_; }

    void setFrame(std::optional<Frame> frame) {
        // A frame must not keep a large tree alive that its layer does not show.
        if (frame && !layer_.inputs().run) {
            frame->picture.run = nullptr;
        }
        frame_ = std::move(frame);
        update();
    }

    [[nodiscard]] bool isOutdated(const Picture& picture) const {
        return !frame_ || frame_->camera != view_ || frame_->picture.style != picture.style ||
               layer_.inputs().differ(frame_->picture, picture);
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
    const Layer& layer_;
    const Camera& view_;
    std::optional<Frame> frame_;
};

LayerStack::LayerStack(QGraphicsScene& scene) {
    for (const auto& layer : allLayers()) {
        items_.push_back(new Item(*layer, camera_));
        scene.addItem(items_.back());
    }
}

void LayerStack::show(const Picture& picture, const Camera& camera, const Appearance& appearance,
                      bool isRunStale) {
    picture_ = picture;
    if (std::exchange(camera_, camera) != camera) {
        items_.front()->scene()->update();
    }
    for (Item* item : items_) {
        const LayerState state = item->layer().shownState(appearance);
        item->setVisible(state.isVisible);
        item->setOpacity(state.opacity * (isRunStale && item->layer().inputs().run ? 0.3 : 1));
        if (!state.isVisible && item->frame()) {
            item->setFrame({});
        }
    }
    // One edit announces itself several times over, and is painted once.
    if (!std::exchange(isRequestDue_, true)) {
        QMetaObject::invokeMethod(this, &LayerStack::request, Qt::QueuedConnection);
    }
}

void LayerStack::clear() {
    job_.cancel();
    for (Item* item : items_) {
        item->setFrame({});
    }
}

std::vector<LayerStack::Item*> LayerStack::outdated() const {
    std::vector<Item*> items;
    std::ranges::copy_if(items_, std::back_inserter(items), [this](const Item* item) {
        return item->isVisible() && item->isOutdated(picture_);
    });
    return items;
}

void LayerStack::request() {
    isRequestDue_ = false;
    // What is under way is kept, and what it leaves outdated is asked for when it arrives.
    const std::vector<Item*> items = outdated();
    if (items.empty() || job_.isBusy()) {
        return;
    }
    job_.start([this, items, picture = picture_, camera = camera_](const std::stop_token& stop) {
        std::vector<QImage> images(items.size());
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (const Layer& layer = items[i]->layer(); !layer.isBlank(picture, camera)) {
                images[i] = blankImage(camera);
                QPainter painter(&images[i]);
                painter.setRenderHint(QPainter::Antialiasing);
                layer.paint({painter, camera, picture, rasters_, stop, &images[i]});
            }
        }
        return [this, items, picture, camera, images = std::move(images)] {
            for (std::size_t i = 0; i < items.size(); ++i) {
                items[i]->setFrame(Item::Frame{images[i], picture, camera});
            }
            request();
            emit painted();
        };
    });
}

} // namespace quadcover
