#include "ui/map/layers/layer.h"

#include <cmath>

namespace quadcover {

namespace {

/// The sites at which new sensors may go. Their marks shrink as they crowd.
class CandidatesLayer final : public Layer {
public:
    CandidatesLayer() : Layer("candidates", {.projection = true, .candidates = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Candidate sites"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {markOf(*picture.style.theme)};
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        return placesInView(context).isEmpty() ? QList<LegendEntry>() : legend(context.picture);
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.scene.candidates;
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& /*camera*/) const override {
        return picture.scene.candidates ? 4 * picture.scene.candidates->scene.disks.size() : 0;
    }

    void paint(const PaintContext& context) const override {
        const QList<QPointF> places = placesInView(context);
        const QSizeF room = context.camera.size;
        const double spacing =
            std::sqrt(room.width() * room.height() / static_cast<double>(places.size() + 1));
        const double reach = std::clamp(spacing / 9, 1.3, 4.5) * context.picture.style.emphasis;
        context.painter.setPen(reach > 2.5 ? context.pen(context.theme().ink, 0.8)
                                           : QPen(Qt::NoPen));
        context.painter.setBrush(reach > 2.5 ? context.theme().paper : context.theme().ink);
        for (const QPointF place : places) {
            context.checkpoint();
            const std::array corners{place + QPointF(reach, 0), place + QPointF(0, reach),
                                     place - QPointF(reach, 0), place - QPointF(0, reach)};
            context.painter.drawConvexPolygon(corners.data(), corners.size());
        }
    }

private:
    [[nodiscard]] LegendEntry markOf(const Theme& theme) const {
        return {title(), theme.paper, theme.ink, LegendEntry::Mark::Diamond};
    }

    [[nodiscard]] static QList<QPointF> placesInView(const PaintContext& context) {
        const Snapshot& scene = context.picture.scene;
        QList<QPointF> places;
        for (const Disk& site : scene.candidates ? std::span(scene.candidates->scene.disks)
                                                 : std::span<const Disk>()) {
            if (const Point onMap = scene.projection.toMap(site.centre);
                context.camera.window(5).contains(onMap)) {
                places << context.camera.toScreen(onMap);
            }
        }
        return places;
    }
};

} // namespace

std::unique_ptr<Layer> candidatesLayer() {
    return std::make_unique<CandidatesLayer>();
}

} // namespace quadcover
