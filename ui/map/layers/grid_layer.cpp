#include "ui/map/layers/graticule.h"
#include "ui/map/layers/layer.h"

namespace quadcover {

namespace {

/// Crosses and not lines, which would be taken for the sides of cells.
class GridLayer final : public Layer {
public:
    GridLayer() : Layer("grid", {.projection = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Coordinate grid"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->grid, LegendEntry::Mark::Plus}};
    }

    void print(const PaintContext& context) const override {
        context.painter.setPen(context.pen(context.theme().grid, 0.8));
        context.painter.drawLines(
            Graticule(context.picture.scene.projection, context.camera, Graticule::kPrintedSpacing)
                .crosses(5));
    }

    void paint(const PaintContext& context) const override {
        const MapProjection& projection = context.picture.scene.projection;
        context.painter.setRenderHint(QPainter::Antialiasing,
                                      projection.kind() == MapProjection::Kind::Chart);
        context.painter.setPen(QPen(withAlpha(context.theme().grid, 0.7), 0));
        context.painter.drawLines(
            Graticule(projection, context.camera).crosses(3.5 * context.picture.style.emphasis));
    }
};

} // namespace

std::unique_ptr<Layer> gridLayer() {
    return std::make_unique<GridLayer>();
}

} // namespace quadcover
