#include "core/io/text/number_format.h"
#include "ui/map/layers/circle_painter.h"
#include "ui/map/layers/layer.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

/// Faint rims keep their alpha in eight bits, but not their hue. This also keeps the densest from
/// turning solid.
void recolour(QImage& image, const QRect& area, const QColor& colour) {
    const QRgb ink = qPremultiply(withAlpha(colour, 0.7).rgba());
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (QRgb& pixel : partOfRow(pixelsOf(image, y), area)) {
            pixel = faded(ink, pixel >> 24U);
        }
    }
}

class SensorsLayer final : public Layer {
public:
    SensorsLayer() : Layer("sensors", {.sensors = true}) {}

    [[nodiscard]] bool canPatch() const override { return true; }
    [[nodiscard]] bool isMadeOfLines() const override { return true; }

    [[nodiscard]] QString title() const override { return Layer::tr("Sensors"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        const Sensors& sensors = *picture.scene.sensors->list();
        const auto on = std::ranges::count_if(sensors, &Sensor::isOn);
        QList<LegendEntry> entries{{Layer::tr("Sensor"),
                                    {},
                                    picture.style.theme->sensor,
                                    LegendEntry::Mark::Ring,
                                    NumberFormat().count(on)}};
        if (on < std::ssize(sensors)) {
            entries.push_back({Layer::tr("Switched off"),
                               {},
                               picture.style.theme->exterior,
                               LegendEntry::Mark::Ring,
                               NumberFormat().count(std::ssize(sensors) - on)});
        }
        return entries;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return circleVertexCount(picture.scene, camera);
    }

    void print(const PaintContext& context) const override {
        const Snapshot& scene = context.picture.scene;
        const auto [isCrowd, alpha, longRims] = context.rasters.crowding(context);
        std::array<QPainterPath, 2> rims;
        QPainterPath dots;
        dots.setFillRule(Qt::WindingFill);
        for (const MapDisk& disk : scene.sensors->mapDisks()) {
            const Sensor& sensor = (*scene.sensors->list())[disk.sensor];
            rims.at(sensor.isOn ? 1 : 0).addPath(screenPath(disk, context.camera));
            const QPointF centre =
                context.camera.toScreen(scene.projection.toMap(sensor.disk.centre));
            if (!isCrowd && disk.radii.y * context.camera.scale > 5 &&
                context.camera.screen().contains(centre)) {
                dots.addEllipse(centre, 1.5, 1.5);
            }
        }
        if (!isCrowd) {
            context.painter.strokePath(rims[0], QPen(context.theme().exterior, 1.1, Qt::DashLine));
        }
        context.painter.strokePath(
            rims[1], context.pen(withAlpha(context.theme().sensor, std::max(alpha, 0.3)),
                                 isCrowd ? 0.4 : 0.8));
        context.painter.fillPath(dots, context.theme().sensor);
    }

    void paint(const PaintContext& context) const override {
        const RimCrowding crowding = context.rasters.crowding(context);
        const Selection* selection = context.picture.largeSelection();
        context.paintPixels([&](QImage& image) {
            CirclePainter rims(image, context.camera, context.area());
            const Box window = context.camera.window();
            const Box near = context.windowOfArea(kInkMargin);
            for (const MapDisk& disk : context.picture.scene.sensors->mapDisks()) {
                if (disk.bounds().meets(near) &&
                    crowding.draws(disk.sensor, visibleRim(disk, window, context.camera.scale))) {
                    context.checkpoint();
                    paintSensor(context, rims, disk, crowding);
                }
            }
            if (crowding.isCrowd) {
                recolour(image, context.area(), context.theme().sensor);
            }
            if (selection != nullptr) {
                paintSelected(context, rims, *selection);
            }
        });
    }

private:
    [[nodiscard]] double opacityOverZones() const override { return 0.3; }

    /// Over the others, and by their centres alone where the rims would be a blot.
    static void paintSelected(const PaintContext& context, CirclePainter& rims,
                              const Selection& selection) {
        constexpr std::size_t kMostRims = 1000;
        const QColor& accent = context.theme().accent;
        const Snapshot& scene = context.picture.scene;
        for (const MapDisk& disk : scene.sensors->mapDisks()) {
            if (!disk.bounds().meets(context.camera.window()) ||
                !std::ranges::binary_search(selection, disk.sensor)) {
                continue;
            }
            context.checkpoint();
            if (selection.size() <= kMostRims && !disk.rings) {
                rims.rim(disk, accent, 1.5);
            }
            rims.dot(scene.projection.toMap((*scene.sensors->list())[disk.sensor].disk.centre),
                     accent, selection.size() <= kMostRims ? 2.5 : 1.2);
        }
    }

    static void paintSensor(const PaintContext& context, CirclePainter& rims, const MapDisk& disk,
                            const RimCrowding& crowding) {
        const Picture& picture = context.picture;
        const Sensor& sensor = (*picture.scene.sensors->list())[disk.sensor];
        const bool isCrowd = crowding.isCrowd;
        if (isCrowd && !sensor.isOn) {
            return;
        }
        const QColor colour = withAlpha(
            sensor.isOn ? context.theme().sensor : context.theme().exterior, crowding.alpha);
        const double width = (isCrowd ? 0.7 : 0.9) * picture.style.emphasis;
        if (disk.rings || !sensor.isOn) {
            context.painter.strokePath(
                screenPath(disk, context.camera),
                QPen(colour, width, sensor.isOn ? Qt::SolidLine : Qt::DashLine));
        } else {
            rims.rim(disk, colour, width);
        }
        if (!isCrowd && disk.radii.y * context.camera.scale > 5) {
            rims.dot(picture.scene.projection.toMap(sensor.disk.centre), withAlpha(colour, 0.85),
                     1.7 * width);
        }
    }
};

} // namespace

std::unique_ptr<Layer> sensorsLayer() {
    return std::make_unique<SensorsLayer>();
}

} // namespace quadcover
