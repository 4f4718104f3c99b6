#include "ui/map/layers/marks.h"

namespace quadcover {
namespace {

/// A name is left out where it would overlap another or leave the map.
class NamesLayer final : public Layer {
public:
    NamesLayer() : Layer("names", {.sensors = true}, {.isVisible = false}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Sensors’ names"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->ink, LegendEntry::Mark::Dashes}};
    }

    void paint(const PaintContext& context) const override {
        const QFontMetricsF metrics(context.painter.font());
        const Sensors& sensors = *context.picture.scene.sensors->list();
        QList<QRectF> taken;
        for (std::uint32_t i = 0; i < sensors.size(); ++i) {
            context.checkpoint();
            const QPointF centre = context.camera.toScreen(
                context.picture.scene.projection.toMap(sensors[i].disk.centre));
            const auto isFree = [&](const QRectF& room) {
                return context.camera.screen().contains(room) &&
                       std::ranges::none_of(
                           taken, [&](const QRectF& other) { return other.intersects(room); });
            };
            QRectF room(centre + QPointF(3, -metrics.height() / 2), QSizeF(1, metrics.height()));
            if (isFree(room)) {
                const QString name = printable(nameOf(sensors, i));
                room.setWidth(metrics.horizontalAdvance(name) + 8);
                if (isFree(room)) {
                    taken.push_back(room);
                    paintLabel(context.painter, centre + QPointF(7, metrics.capHeight() / 2), name,
                               context.theme().ink, context.theme().paper);
                }
            }
        }
    }
};

} // namespace

std::unique_ptr<Layer> namesLayer() {
    return std::make_unique<NamesLayer>();
}

} // namespace quadcover
