#include "core/io/text/number_format.h"
#include "ui/map/layers/layer.h"
#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"

#include <QFontMetricsF>
#include <QList>
#include <QPainterPath>
#include <QPen>
#include <QRectF>
#include <QString>

#include <algorithm>
#include <memory>
#include <numeric>
#include <vector>

namespace quadcover {
namespace {

/// Each zone in the shade of its covered fraction.
class ZonesLayer final : public Layer {
public:
    ZonesLayer() : Layer("zones", {.zones = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Zones"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        QList<LegendEntry> entries;
        for (const double fraction : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            entries.push_back({NumberFormat().percent(fraction, 0),
                               alongRamp(picture.style.theme->zoneRamp, fraction),
                               picture.style.theme->grid});
        }
        entries.back().label = Layer::tr("%1 of a zone covered").arg(entries.back().label);
        return entries;
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.zones;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        std::size_t count = 0;
        for (const RingSet& rings : picture.zones->shapes->rings) {
            count += static_cast<std::size_t>(screenPath(rings.views(), camera).elementCount());
        }
        return count;
    }

    // Qt draws hairlines twenty times faster than any other, but they vanish in print.
    void paint(const PaintContext& context) const override {
        draw(context, QPen(context.theme().coast, 0));
    }
    void print(const PaintContext& context) const override {
        draw(context, context.pen(context.theme().coast, 0.7));
    }

private:
    static void draw(const PaintContext& context, const QPen& border) {
        const ZoneResults& zones = *context.picture.zones;
        context.painter.setPen(border);
        for (std::size_t i = 0; i < zones.coverages.size(); ++i) {
            context.checkpoint();
            QPainterPath path = screenPath(zones.shapes->rings[i].views(), context.camera);
            path.setFillRule(Qt::WindingFill);
            context.painter.setBrush(
                alongRamp(context.theme().zoneRamp, zones.coverages[i].coveredFraction()));
            context.painter.drawPath(path);
        }
        label(context);
    }

    /// The largest zones first, each with as much as it has room for.
    static void label(const PaintContext& context) {
        const ZoneResults& zones = *context.picture.zones;
        std::vector<std::size_t> order(zones.coverages.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t i) { return -zones.coverages[i].regionArea; });
        const QFontMetricsF metrics(context.painter.font());
        QList<QRectF> taken;
        for (const std::size_t i : order) {
            const double width = zones.shapes->labelWidths[i] * context.camera.scale;
            QString text = NumberFormat().percent(zones.coverages[i].coveredFraction(), 0);
            const QString named =
                printable(QString::fromStdString(zones.shapes->zones.names[i]) + ' ' + text);
            text = metrics.horizontalAdvance(named) < width ? named : text;
            QRectF room(0, 0, metrics.horizontalAdvance(text) + 8, metrics.height());
            room.moveCenter(context.camera.toScreen(zones.shapes->labelPlaces[i]));
            if (width > room.width() && context.camera.screen().contains(room) &&
                std::ranges::none_of(taken,
                                     [&](const QRectF& other) { return other.intersects(room); })) {
                taken.push_back(room);
                paintLabel(context.painter,
                           {room.left() + 4, room.center().y() + metrics.capHeight() / 2}, text,
                           context.theme().ink, context.theme().paper);
            }
        }
    }
};

} // namespace

std::unique_ptr<Layer> zonesLayer() {
    return std::make_unique<ZonesLayer>();
}

} // namespace quadcover
