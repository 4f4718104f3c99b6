#include "ui/map/layers/layer.h"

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

/// The area that would be lost if the selected sensors failed.
class UniqueCoverageLayer final : public Layer {
    static constexpr double kTint = 0.35;

public:
    UniqueCoverageLayer() : Layer("own", {.region = true, .sensors = true, .selection = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Selection’s own area"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{Layer::tr("Covered by the selection alone"),
                 withAlpha(picture.style.theme->accent, kTint)}};
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.selection;
    }

    void paint(const PaintContext& context) const override {
        const MultiplicityRaster& region = context.rasters.region(context);
        const MultiplicityRaster& all = context.rasters.sensors(context);
        const SensorSnapshot& sensors = *context.picture.scene.sensors;
        // Sampled as the whole is, so that taking it away leaves exactly the others.
        MultiplicityRaster selected;
        selected.start(context.camera, all.linesPerRow());
        Box seen;
        for (const std::uint32_t sensor : *context.picture.selection) {
            context.checkpoint();
            for (const MapDisk& disk :
                 sensor < sensors.list()->size() && (*sensors.list())[sensor].isOn
                     ? sensors.mapDisksOf(sensor)
                     : std::span<const MapDisk>()) {
                selected.add(disk);
                seen.include(disk.bounds().intersection(context.camera.window()));
            }
        }
        if (!seen.hasArea()) {
            return;
        }
        selected.finish();
        // Qt skips the clear pixels of a layer quickly only at its full opacity.
        const QRgb colour = qPremultiply(withAlpha(context.theme().accent, kTint).rgba());
        const QRectF rows = context.camera.toScreen(seen);
        const double ratio = context.camera.pixelRatio;
        context.paintPixels([&](QImage& image) {
            const int end = std::min(image.height(), static_cast<int>(ratio * rows.bottom()) + 2);
            for (int y = std::max(0, static_cast<int>(ratio * rows.top()) - 1); y < end; ++y) {
                const std::span<QRgb> pixels = pixelsOf(image, y);
                for (std::size_t x = 0; x < pixels.size(); ++x) {
                    if (const int own = selected.row(y)[x]; own > 0) {
                        const int fraction =
                            std::min({own, region.row(y)[x],
                                      MultiplicityRaster::kOne - (all.row(y)[x] - own)});
                        pixels[x] = faded(colour, static_cast<std::uint32_t>(std::clamp(
                                                      fraction, 0, MultiplicityRaster::kOne)));
                    }
                }
            }
        });
    }
};

} // namespace

std::unique_ptr<Layer> uniqueCoverageLayer() {
    return std::make_unique<UniqueCoverageLayer>();
}

} // namespace quadcover
