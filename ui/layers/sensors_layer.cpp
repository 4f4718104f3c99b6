#include "ui/layers/layer.h"
#include "ui/layers/rim_painter.h"
#include "ui/layers/shapes.h"

#include <QBitArray>

namespace quadcover {
namespace {

/// Roughly how long the rim's visible part is, in logical pixels.
double visibleRim(const MapDisk& disk, const Camera& camera) {
    const Box window = camera.window();
    const Point offset{
        std::max(disk.centre.x - window.min.x, window.max.x - disk.centre.x) / disk.radii.x,
        std::max(disk.centre.y - window.min.y, window.max.y - disk.centre.y) / disk.radii.y};
    if (!disk.bounds().meets(window) || (!disk.rings && squaredLength(offset) < 1)) {
        return 0;
    }
    const Box seen = disk.bounds().intersection(window);
    return 3 + 1.5 * (seen.width() + seen.height()) * camera.scale;
}

class SensorsLayer final : public Layer {
public:
    SensorsLayer() : Layer("sensors", {.sensors = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Sensors"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        const Sensors& sensors = *picture.scene.sensors->list();
        const auto on = std::ranges::count_if(sensors, &Sensor::isOn);
        QList<LegendEntry> entries{{Layer::tr("Sensor"),
                                    {},
                                    picture.style.theme->sensor,
                                    LegendEntry::Mark::Ring,
                                    QLocale().toString(on)}};
        if (on < std::ssize(sensors)) {
            entries.push_back({Layer::tr("Switched off"),
                               {},
                               picture.style.theme->exterior,
                               LegendEntry::Mark::Ring,
                               QLocale().toString(std::ssize(sensors) - on)});
        }
        return entries;
    }

    void paint(const Easel& easel) const override {
        const SensorSnapshot& sensors = *easel.picture.scene.sensors;
        const Crowding crowding = crowdingOf(easel);
        const double width = (crowding.alpha < 1 ? 0.8 : 1.1) * easel.picture.style.emphasis;
        QImage image = blankImage(easel.camera);
        RimPainter rims(image, easel.camera);
        double owed = 1;
        for (const MapDisk& disk : sensors.mapDisks()) {
            const double length = visibleRim(disk, easel.camera);
            owed += length > kShortRim ? crowding.shareOfLongRims : 0;
            if (length == 0 || (length > kShortRim && owed < 1)) {
                continue;
            }
            owed -= length > kShortRim ? 1 : 0;
            easel.checkpoint();
            const Sensor& sensor = (*sensors.list())[disk.sensor];
            const QColor colour = colourOf(easel, disk.sensor, crowding.alpha);
            if (disk.rings || (!sensor.isOn && crowding.alpha == 1)) {
                QPen pen(colour, width, sensor.isOn ? Qt::SolidLine : Qt::DashLine);
                easel.painter.strokePath(screenPath(disk, easel.camera), pen);
            } else {
                rims.rim(disk, colour, width);
            }
            if (crowding.alpha == 1 && disk.radii.y * easel.camera.scale > 5) {
                rims.dot(easel.picture.scene.projection.toMap(sensor.disk.centre), colour,
                         1.4 * width);
            }
        }
        easel.painter.drawImage(0, 0, image);
    }

private:
    static constexpr double kShortRim = 60;

    /// Where rims would blot the map out they fade, and of the long ones only an even share is
    /// drawn.
    struct Crowding {
        double alpha = 1;
        double shareOfLongRims = 1;
    };

    static Crowding crowdingOf(const Easel& easel) {
        constexpr int kTile = 16;
        const Camera& camera = easel.camera;
        QBitArray tiles((camera.size.width() / kTile + 1) * (camera.size.height() / kTile + 1));
        double shortRims = 0;
        double longRims = 0;
        for (const MapDisk& disk : easel.picture.scene.sensors->mapDisks()) {
            const double length = visibleRim(disk, camera);
            (length > kShortRim ? longRims : shortRims) += length;
            if (const QPointF place = camera.toScreen(disk.centre);
                camera.screen().contains(place)) {
                tiles.setBit(static_cast<int>(place.y()) / kTile *
                                 (camera.size.width() / kTile + 1) +
                             static_cast<int>(place.x()) / kTile);
            }
        }
        const double area = 1.0 * camera.size.width() * camera.size.height();
        const double drawn = std::min(longRims, 3 * area);
        // Small disks crowd only the ground that they stand on.
        const double density =
            shortRims / static_cast<double>(kTile * kTile * (tiles.count(true) + 1)) + drawn / area;
        return {density > 0.25 ? std::max(0.25 / density, 0.04) : 1,
                longRims > 0 ? drawn / longRims : 1};
    }

    static QColor colourOf(const Easel& easel, std::uint32_t sensor, double alpha) {
        const Picture& picture = easel.picture;
        if (picture.selection && std::ranges::binary_search(*picture.selection, sensor)) {
            return withAlpha(easel.theme().fault, std::min(1.0, 3 * alpha));
        }
        return withAlpha((*picture.scene.sensors->list())[sensor].isOn ? easel.theme().sensor
                                                                       : easel.theme().exterior,
                         alpha);
    }
};

} // namespace

std::unique_ptr<Layer> sensorsLayer() {
    return std::make_unique<SensorsLayer>();
}

} // namespace quadcover
