#include "ui/layers/layer.h"

#include <QImage>
#include <QList>
#include <QRectF>
#include <QRgb>
#include <QString>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>

namespace quadcover {
namespace {

/// The ground that would be lost if the selected sensors failed.
class OwnGroundLayer final : public Layer {
public:
    OwnGroundLayer() : Layer("own", {.region = true, .sensors = true, .selection = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Selection’s own ground"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{Layer::tr("Covered by the selection alone"), picture.style.theme->own}};
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.selection;
    }

    void paint(const Easel& easel) const override {
        const DepthRaster& region = easel.rasters.region(easel);
        const DepthRaster& all = easel.rasters.sensors(easel);
        const SensorSnapshot& sensors = *easel.picture.scene.sensors;
        // Sampled as the whole is, so that taking it away leaves exactly the others.
        DepthRaster selected;
        selected.start(easel.camera, all.linesPerRow());
        Box seen;
        for (const MapDisk& disk : sensors.mapDisks()) {
            easel.checkpoint();
            if ((*sensors.list())[disk.sensor].isOn &&
                std::ranges::binary_search(*easel.picture.selection, disk.sensor)) {
                selected.add(disk);
                seen.include(disk.bounds().intersection(easel.camera.window()));
            }
        }
        if (!seen.hasArea()) {
            return;
        }
        selected.finish();
        // Qt skips the clear pixels of a layer quickly only at its full opacity.
        const QRgb colour = qPremultiply(withAlpha(easel.theme().own, 0.55).rgba());
        const QRectF rows = easel.camera.toScreen(seen);
        const double ratio = easel.camera.pixelRatio;
        easel.paintPixels([&](QImage& image) {
            const int end = std::min(image.height(), static_cast<int>(ratio * rows.bottom()) + 2);
            for (int y = std::max(0, static_cast<int>(ratio * rows.top()) - 1); y < end; ++y) {
                const std::span<QRgb> pixels = pixelsOf(image, y);
                for (std::size_t x = 0; x < pixels.size(); ++x) {
                    if (const int own = selected.row(y)[x]; own > 0) {
                        const int share = std::min(
                            {own, region.row(y)[x], DepthRaster::kOne - (all.row(y)[x] - own)});
                        pixels[x] = faded(colour, static_cast<std::uint32_t>(
                                                      std::clamp(share, 0, DepthRaster::kOne)));
                    }
                }
            }
        });
    }
};

} // namespace

std::unique_ptr<Layer> ownGroundLayer() {
    return std::make_unique<OwnGroundLayer>();
}

} // namespace quadcover
