#include "ui/map/canvas/layer_frame.h"

#include <future>

namespace quadcover {
namespace {

/// The device pixels in which the layer may differ from `earlier`. None if that is not known.
std::optional<QRect> changedPixels(const Layer& layer, const Picture& picture, const Camera& camera,
                                   const LayerFrame& earlier) {
    Picture others = picture;
    others.scene.sensors = earlier.picture.scene.sensors;
    if (!layer.canPatch() || earlier.image.isNull() || earlier.camera != camera ||
        earlier.picture.style != picture.style || layer.inputs().differ(earlier.picture, others)) {
        return std::nullopt;
    }
    const std::optional<Selection> changed =
        picture.scene.sensors->changedSince(*others.scene.sensors);
    if (!changed) {
        return std::nullopt;
    }
    QRectF pixels;
    for (const std::uint32_t sensor : *changed) {
        for (const SensorSnapshot* state :
             {others.scene.sensors.get(), picture.scene.sensors.get()}) {
            for (const MapDisk& disk : state->mapDisksOf(sensor)) {
                if (const Box window = camera.window(kInkMargin); disk.bounds().meets(window)) {
                    pixels |= camera.toScreen(disk.bounds().intersection(window))
                                  .adjusted(-kInkMargin, -kInkMargin, kInkMargin, kInkMargin);
                }
            }
        }
    }
    return QRectF(pixels.topLeft() * camera.pixelRatio, pixels.size() * camera.pixelRatio)
               .toAlignedRect() &
           earlier.image.rect();
}

LayerFrame paintFrame(const Layer& layer, const Picture& picture, const Camera& camera,
                      const std::optional<LayerFrame>& earlier, Rasters& rasters,
                      const std::stop_token& stop) {
    LayerFrame frame{{}, picture, camera};
    if (layer.isBlank(picture, camera)) {
        return frame;
    }
    const std::optional<QRect> patch =
        earlier ? changedPixels(layer, picture, camera, *earlier) : std::nullopt;
    frame.image = earlier && patch ? earlier->image : blankImage(camera);
    QPainter painter(&frame.image);
    painter.setRenderHint(QPainter::Antialiasing);
    if (patch) {
        for (int y = patch->top(); y <= patch->bottom(); ++y) {
            std::ranges::fill(partOfRow(pixelsOf(frame.image, y), *patch), 0);
        }
        painter.setClipRect(QRectF(QPointF(patch->topLeft()) / camera.pixelRatio,
                                   QSizeF(patch->size()) / camera.pixelRatio));
    }
    const PaintContext context{painter, camera, picture, rasters, stop, &frame.image, patch};
    layer.paint(context);
    frame.legend = layer.legendInView(context);
    painter.end();
    if (layer.isOpaque()) {
        frame.image.reinterpretAsFormat(QImage::Format_RGB32);
    }
    return frame;
}

} // namespace

std::vector<LayerFrame> paintFrames(std::span<const std::shared_ptr<const Layer>> layers,
                                    const Picture& picture, const Camera& camera,
                                    std::span<const std::optional<LayerFrame>> earlier,
                                    std::array<Rasters, 2>& rasters, const std::stop_token& stop) {
    std::vector<LayerFrame> frames(layers.size());
    const auto paintAll = [&](bool lines) {
        for (std::size_t i = 0; i < layers.size(); ++i) {
            if (layers[i]->isMadeOfLines() == lines) {
                frames[i] = paintFrame(*layers[i], picture, camera, earlier[i],
                                       rasters.at(lines ? 1 : 0), stop);
            }
        }
    };
    std::future<void> lines =
        std::async(std::ranges::any_of(layers, &Layer::isMadeOfLines) ? std::launch::async
                                                                      : std::launch::deferred,
                   paintAll, true);
    paintAll(false);
    lines.get();
    return frames;
}

} // namespace quadcover
