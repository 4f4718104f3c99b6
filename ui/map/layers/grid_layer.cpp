#include "ui/map/layers/graticule.h"
#include "ui/map/layers/layer.h"

namespace quadcover {
namespace {

class GridLayer final : public Layer {
public:
    // The region's snapshot is renewed whenever the projection is.
    GridLayer() : Layer("grid", {.region = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Coordinate grid"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return {{title(), {}, picture.style.theme->exterior, LegendEntry::Mark::Line}};
    }

    void print(const PaintContext& context) const override {
        QPen dots = context.pen(context.theme().grid, 0.8);
        dots.setDashPattern({2, 4});
        context.painter.setPen(dots);
        for (const Graticule::Line& line :
             Graticule(context.picture.scene.projection, context.camera, Graticule::kPrintedSpacing)
                 .lines()) {
            context.painter.drawPolyline(line.points);
        }
    }

    void paint(const PaintContext& context) const override {
        const MapProjection& projection = context.picture.scene.projection;
        context.painter.setRenderHint(QPainter::Antialiasing,
                                      projection.kind() == MapProjection::Kind::Chart);
        // Dotted, so that it is not taken for the sides of cells.
        QPen dots(context.theme().grid, 0);
        dots.setDashPattern({1, 3});
        context.painter.setPen(dots);
        for (const Graticule::Line& line : Graticule(projection, context.camera).lines()) {
            context.painter.drawPolyline(line.points);
        }
    }
};

} // namespace

std::unique_ptr<Layer> gridLayer() {
    return std::make_unique<GridLayer>();
}

} // namespace quadcover
