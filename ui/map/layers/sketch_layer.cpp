// How a method without a quadtree sees the scene: its samples, grid, triangles or arcs.

#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"
#include "ui/style/readouts.h"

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
        const double size = 5 * context.picture.style.emphasis;
        if (const QPointF centre = place(sample.point); context.camera.screen().contains(centre)) {
            paintMark(context.painter, {centre - QPointF(size, size) / 2, QSizeF(size, size)},
                      sampleMark(sample.isHit, context.theme()));
        }
    }

    /// Where its cells are too small to see, only one in every `stride` rows and columns is shown.
    void grid(const Sketch::Grid& grid, double fractionDone) const {
        const Box swept{
            grid.bounds.min,
            {grid.bounds.max.x, std::lerp(grid.bounds.min.y, grid.bounds.max.y, fractionDone)}};
        const Box seen = swept.intersection(view.window);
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

    [[nodiscard]] QPolygonF curve(const Arc& arc) const {
        const Camera onSheet{view.window.centre(), view.pixelsPerUnit, 2 * context.camera.size,
                             context.camera.pixelRatio};
        return line(arc.isStraight() ? Ring{arc.from, arc.to} : flatten(arc, onSheet));
    }

    void boundary(std::span<const Arc> arcs) const {
        constexpr std::size_t kMostWithArrows = 200;
        for (const Arc& arc : arcs) {
            context.checkpoint();
            const QPen pen = context.pen(
                arc.isStraight() ? context.theme().boundary : context.theme().hardLeaf, 3);
            if (arc.bounds().meets(view.window) && arcs.size() <= kMostWithArrows) {
                paintDirected(context.painter, curve(arc), pen.color(), pen.widthF());
            } else if (arc.bounds().meets(view.window)) {
                context.painter.setPen(pen);
                context.painter.drawPolyline(curve(arc));
            }
        }
    }

    /// On the plane, a term of Green's theorem is the signed area that its curve sweeps from the
    /// origin.
    void term(const Arc& arc, double area) const {
        const Theme& theme = context.theme();
        const QPolygonF lit = curve(arc);
        if (!context.picture.scene.projection.isEarth()) {
            const QColor colour = area < 0 ? theme.fault : theme.interior;
            context.painter.setPen(context.pen(colour, 1));
            context.painter.setBrush(withAlpha(colour, 0.22));
            context.painter.drawPolygon(lit + QPolygonF{place({})}, Qt::WindingFill);
        }
        paintDirected(context.painter, lit, theme.accent, 4.5 * context.picture.style.emphasis);
        const QString text =
            (area < 0 ? "" : "+") +
            Readouts::roundedArea(area, 4, context.picture.scene.projection.isEarth());
        QFont bold = context.painter.font();
        bold.setBold(true);
        context.painter.save();
        context.painter.setFont(bold);
        // On its right, which is outside.
        const QLineF outwards =
            QLineF(place(arc.at(0.5)), place(arc.at(0.49))).normalVector().unitVector();
        const QRectF extent = QFontMetricsF(bold).tightBoundingRect(text);
        const QPointF offset(outwards.dx() * (extent.width() / 2 + 16),
                             outwards.dy() * (extent.height() / 2 + 16));
        paintLabel(context.painter, outwards.p1() + offset - extent.center(), text, theme.ink,
                   theme.paper);
        context.painter.restore();
    }

    void paint(const Sketch& sketch, const Playhead& playhead) const {
        const bool isPlaying = playhead.mode == Playhead::Mode::Parts;
        const std::size_t done =
            isPlaying ? sketch.partsAt(playhead.fraction) : sketch.totals.size();
        const auto soFar = [done](const auto& parts) {
            return std::span(parts).first(std::min(done, parts.size()));
        };
        if (!sketch.samples.empty()) {
            context.painter.setPen(QPen(context.theme().faintInk, 1, Qt::DashLine));
            context.painter.setBrush(Qt::NoBrush);
            context.painter.drawPolygon(line(sketch.sampledBox.corners()));
        }
        std::ranges::for_each(soFar(sketch.samples),
                              [this](const Sample& sample) { point(sample); });
        if (sketch.grid) {
            grid(*sketch.grid, isPlaying ? playhead.fraction : 1);
        }
        triangles(soFar(sketch.triangles));
        boundary(soFar(sketch.boundary));
        if (isPlaying && done > 0 && !sketch.boundary.empty()) {
            term(sketch.boundary[done - 1],
                 sketch.totals[done - 1] - (done > 1 ? sketch.totals[done - 2] : 0));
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
            constexpr std::ptrdiff_t kFewGridPoints = 2500;
            if (picture.run->coverage.samples >
                std::max(std::ssize(picture.run->sketches.front().samples), kFewGridPoints)) {
                entries.back().label = Layer::tr("Miss (only some points are shown)");
            }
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
            SketchPainter{context, sheet,
                          viewOf(sheet, context.picture.scene.projection, context.camera)}
                .paint(run.sketches[i], context.picture.playhead);
        }
    }
};

} // namespace

std::unique_ptr<Layer> sketchLayer() {
    return std::make_unique<SketchLayer>();
}

} // namespace quadcover
