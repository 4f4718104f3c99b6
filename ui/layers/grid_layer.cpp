#include "ui/layers/graticule.h"
#include "ui/layers/layer.h"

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

    void print(const Easel& easel) const override {
        QPen dots = easel.pen(easel.theme().grid, 0.8);
        dots.setDashPattern({2, 4});
        easel.painter.setPen(dots);
        for (const Graticule::Line& line :
             Graticule(easel.picture.scene.projection, easel.camera, Graticule::kPrintedSpacing)
                 .lines()) {
            easel.painter.drawPolyline(line.points);
        }
    }

    void paint(const Easel& easel) const override {
        const Projection& projection = easel.picture.scene.projection;
        easel.painter.setRenderHint(QPainter::Antialiasing,
                                    projection.kind() == Projection::Kind::Chart);
        // Dotted, so that it is not taken for the sides of cells.
        QPen dots(easel.theme().grid, 0);
        dots.setDashPattern({1, 3});
        easel.painter.setPen(dots);
        for (const Graticule::Line& line : Graticule(projection, easel.camera).lines()) {
            easel.painter.drawPolyline(line.points);
        }
    }
};

} // namespace

std::unique_ptr<Layer> gridLayer() {
    return std::make_unique<GridLayer>();
}

} // namespace quadcover
