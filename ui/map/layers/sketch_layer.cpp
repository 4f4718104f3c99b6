// How a method without a quadtree sees the scene: its samples, grid, triangles or arcs.

#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

/// Paints one sheet's sketch.
struct SketchPainter {
    const PaintContext& context;
    const Sheet& sheet;
    SheetView view;

    [[nodiscard]] QPointF place(Point onSheet) const {
        return context.camera.toScreen(
            context.picture.scene.projection.sheetToMap(onSheet, *sheet.region->chart));
    }

    /// On the world map, a shape that passes the seam would be drawn right across it.
    [[nodiscard]] QPolygonF line(std::span<const Point> points) const {
        QPolygonF screen;
        std::ranges::transform(points, std::back_inserter(screen),
                               [this](Point point) { return place(point); });
        const bool passesSeam =
            context.picture.scene.projection.kind() == MapProjection::Kind::World &&
            screen.boundingRect().width() > 180 * context.camera.scale;
        return passesSeam ? QPolygonF() : screen;
    }

    void point(const Sample& sample) const {
        const double size = 4 * context.picture.style.emphasis;
        if (const QPointF centre = place(sample.point); context.camera.screen().contains(centre)) {
            paintMark(context.painter, {centre - QPointF(size, size) / 2, QSizeF(size, size)},
                      sampleMark(sample.isHit, context.theme()));
        }
    }

    /// Where its cells are too small to see, only one in every `stride` rows and columns is shown.
    void grid(const Sketch::Grid& grid) const {
        const Box seen = grid.bounds.intersection(view.window);
        const double cellPixels = grid.side * view.pixelsPerUnit;
        if (!seen.hasArea() || cellPixels <= 0) {
            return;
        }
        const double stride =
            std::max(1.0, std::exp2(std::ceil(
                              std::log2(9 * static_cast<double>(grid.nodes.size()) / cellPixels))));
        const auto levels = [&](double Point::* axis) {
            std::vector<double> starts;
            const double first =
                stride * std::floor((seen.min.*axis - grid.bounds.min.*axis) / grid.side / stride);
            for (int i = 0;
                 grid.bounds.min.*axis + (first + i * stride + 1e-6) * grid.side < seen.max.*axis &&
                 i < 2000;
                 ++i) {
                starts.push_back(grid.bounds.min.*axis + (first + i * stride) * grid.side);
            }
            return starts;
        };
        const std::vector<double> columns = levels(&Point::x);
        for (const double y : levels(&Point::y)) {
            context.checkpoint();
            for (const double x : columns) {
                gridCell(grid, {{x, y}, Point{x, y} + Point{grid.side, grid.side}}, stride == 1);
            }
        }
    }

    void gridCell(const Sketch::Grid& grid, const Box& cell, bool isWhole) const {
        if (isWhole) {
            context.painter.setPen(context.pen(context.theme().exterior, 0.6));
            context.painter.setBrush(Qt::NoBrush);
            context.painter.drawPolygon(line(cell.corners()));
        }
        const std::span<const double> nodes =
            std::span(grid.nodes).first(isWhole ? grid.nodes.size() : 1);
        for (const double v : nodes) {
            for (const double u : nodes) {
                const Point probe = cell.min + grid.side * Point{u, v};
                point({probe, grid.isCovered(probe)});
            }
        }
    }

    void triangles(std::span<const Sketch::Triangle> triangles) const {
        for (const Sketch::Triangle& triangle : triangles) {
            const Box bounds = boundsOf(triangle.corners);
            if (bounds.meets(view.window) &&
                bounds.longerSide() * view.pixelsPerUnit > (triangle.isEstimated ? 0 : 0.7)) {
                context.checkpoint();
                const LegendEntry style =
                    triangleMark(triangle.kind, triangle.isEstimated, context.theme());
                context.painter.setPen(context.pen(style.line, 0.8));
                context.painter.setBrush(style.fill);
                context.painter.drawPolygon(line(triangle.corners));
            }
        }
    }

    void boundary(std::span<const Arc> arcs) const {
        const Camera onSheet{view.window.centre(), view.pixelsPerUnit, 2 * context.camera.size,
                             context.camera.pixelRatio};
        for (const bool isStraight : {true, false}) {
            context.painter.setPen(
                context.pen(isStraight ? context.theme().boundary : context.theme().hardLeaf, 3.5));
            for (const Arc& arc : arcs) {
                context.checkpoint();
                if (arc.isStraight() == isStraight && arc.bounds().meets(view.window)) {
                    context.painter.drawPolyline(
                        line(isStraight ? Ring{arc.from, arc.to} : flatten(arc, onSheet)));
                }
            }
        }
    }

    static LegendEntry triangleMark(CellKind kind, bool isEstimated, const Theme& theme) {
        const auto entry = [](const QString& label, const QColor& colour, double alpha) {
            return LegendEntry{label, withAlpha(colour, alpha), withAlpha(colour, 0.8),
                               LegendEntry::Mark::Up};
        };
        if (kind == CellKind::Boundary) {
            return isEstimated ? entry(Layer::tr("Estimated"), theme.hardLeaf, 0.85)
                               : entry(Layer::tr("One circle"), theme.boundary, 0.25);
        }
        return kind == CellKind::Interior ? entry(Layer::tr("In a disk"), theme.interior, 0.13)
                                          : entry(Layer::tr("Bare"), theme.exterior, 0);
    }
};

class SketchLayer final : public Layer {
public:
    SketchLayer() : Layer("method", {.run = true}) {}

    [[nodiscard]] QString title() const override { return Layer::tr("Other methods’ view"); }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        const Theme& theme = *picture.style.theme;
        const auto any = [&](const auto& has) {
            return picture.run && std::ranges::any_of(picture.run->sketches, has);
        };
        if (any([](const Sketch& sketch) { return sketch.grid || !sketch.samples.empty(); })) {
            QList<LegendEntry> entries{sampleMark(true, theme), sampleMark(false, theme)};
            entries.back().label = Layer::tr("Miss (only some points are shown)");
            return entries;
        }
        if (any([](const Sketch& sketch) { return !sketch.boundary.empty(); })) {
            return {
                {Layer::tr("Arc of the boundary"), {}, theme.hardLeaf, LegendEntry::Mark::Line},
                {Layer::tr("Edge of the boundary"), {}, theme.boundary, LegendEntry::Mark::Line}};
        }
        return {SketchPainter::triangleMark(CellKind::Boundary, false, theme),
                SketchPainter::triangleMark(CellKind::Interior, false, theme),
                SketchPainter::triangleMark(CellKind::Exterior, false, theme),
                SketchPainter::triangleMark(CellKind::Boundary, true, theme)};
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        return legend(context.picture);
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.run || picture.run->sketches.empty();
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& /*camera*/) const override {
        // Each shape has a style of its own, which weighs as much as twenty vertices.
        std::size_t shapes = 0;
        for (const Sketch& sketch : picture.run->sketches) {
            shapes += sketch.samples.size() + sketch.triangles.size() + sketch.boundary.size();
        }
        return 20 * shapes;
    }

    void paint(const PaintContext& context) const override {
        const Run& run = *context.picture.run;
        for (std::size_t i = 0; i < run.sketches.size(); ++i) {
            const Sheet& sheet = (*run.sheets)[i];
            const Sketch& sketch = run.sketches[i];
            const SketchPainter painter{
                context, sheet, viewOf(sheet, context.picture.scene.projection, context.camera)};
            std::ranges::for_each(sketch.samples,
                                  [&](const Sample& sample) { painter.point(sample); });
            if (sketch.grid) {
                painter.grid(*sketch.grid);
            }
            painter.triangles(sketch.triangles);
            painter.boundary(sketch.boundary);
        }
    }
};

} // namespace

std::unique_ptr<Layer> sketchLayer() {
    return std::make_unique<SketchLayer>();
}

} // namespace quadcover
