#include "ui/map/layers/cell_colours.h"
#include "ui/map/layers/cell_print.h"
#include "ui/map/layers/shapes.h"

#include <map>

namespace quadcover {
namespace {

/// Smaller cells, in logical pixels, are not opened; smaller ones still get no outline.
constexpr double kLeastOpenedSide = 2.5;
constexpr double kLeastOutlinedSide = 3.5;
/// On a dense screen, larger cells get wider lines.
constexpr double kLeastBoldSide = 12;

/// Cells waiting to be painted: all the fills first, so that none covers a neighbour's outline.
class CellBatch {
public:
    void add(const QRectF& rect, const QColor& line, const QColor& fill) {
        const double side = std::max(rect.width(), rect.height());
        // A cell with no outline must be as visible as one that has it, and a large one must not
        // hide what is in it.
        if (side < kLeastOutlinedSide) {
            fills_.emplace_back(
                rect,
                withAlpha(line, std::min(1.0, 0.6 * line.alphaF() + 2 * fill.alphaF())).rgba());
        } else {
            fills_.emplace_back(
                rect,
                withAlpha(fill, fill.alphaF() * std::clamp(1.2 - side / 70, 0.45, 1.0)).rgba());
            outlines_.emplace_back(rect, line.rgba());
        }
    }

    /// Writes the pixels itself: a call to QPainter costs more than a small cell does. Overwriting
    /// also keeps a shared side from coming out darker.
    void paint(QImage& image, double pixelRatio, double emphasis) const {
        const auto onDevice = [&](const QRectF& rect) {
            return QRect((rect.topLeft() * pixelRatio).toPoint(),
                         (rect.size() * pixelRatio).toSize());
        };
        for (const auto& [rect, colour] : fills_) {
            if (qAlpha(colour) > 0) {
                overwrite(image, onDevice(rect), colour);
            }
        }
        for (const auto& [rect, colour] : outlines_) {
            const QRect cell = onDevice(rect);
            const int lineWidth = std::max(
                1, qRound((rect.width() > kLeastBoldSide ? 0.8 : 0.6) * pixelRatio * emphasis));
            const QRect row(cell.topLeft(), QSize(cell.width() + lineWidth, lineWidth));
            const QRect column(cell.topLeft(), QSize(lineWidth, cell.height()));
            for (const QRect& side : {row, row.translated(0, cell.height()), column,
                                      column.translated(cell.width(), 0)}) {
                overwrite(image, side, colour);
            }
        }
    }

private:
    static void overwrite(QImage& image, QRect rect, QRgb colour) {
        rect &= image.rect();
        if (rect.isEmpty()) {
            return;
        }
        const std::span<QRgb> pixels(pixelsOf(image, 0).data(),
                                     static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb));
        const int stride = image.width();
        colour = qPremultiply(colour);
        for (int y = rect.top(); y <= rect.bottom(); ++y) {
            std::fill_n(pixels.begin() + y * stride + rect.left(), rect.width(), colour);
        }
    }

    std::vector<std::pair<QRectF, QRgb>> fills_;
    std::vector<std::pair<QRectF, QRgb>> outlines_;
};

class CellLayer final : public Layer {
public:
    CellLayer(CellKind kind, const char* id) : Layer(id, {.run = true}), kind_(kind) {}

    [[nodiscard]] QString title() const override {
        if (kind_ == CellKind::Boundary) {
            return Layer::tr("Boundary cells");
        }
        return kind_ == CellKind::Interior ? Layer::tr("Interior cells")
                                           : Layer::tr("Exterior cells");
    }

    [[nodiscard]] QList<LegendEntry> legend(const Picture& picture) const override {
        return CellColours(picture, kind_).legend();
    }

    [[nodiscard]] QList<LegendEntry> legendInView(const PaintContext& context) const override {
        return cellLegendInView(context.picture, context.camera, kind_);
    }

    [[nodiscard]] bool isBlank(const Picture& picture, const Camera& /*camera*/) const override {
        return !picture.run || picture.run->trees.empty();
    }

    [[nodiscard]] std::size_t printedVertices(const Picture& picture,
                                              const Camera& camera) const override {
        return 5 * shownCellCount(picture, camera, kind_);
    }

    void print(const PaintContext& context) const override { printCells(context, kind_); }

    void paint(const PaintContext& context) const override {
        const std::vector<CellTree>& trees = context.picture.run->trees;
        if (trees.size() == 1 &&
            context.picture.scene.projection.isAlignedWith(*trees.front().chart)) {
            paintUpright(context, trees.front());
        } else {
            paintCurved(context);
        }
    }

private:
    [[nodiscard]] QColor lineColour(const QColor& colour, double strength = 1) const {
        return withAlpha(colour, strength * colour.alphaF());
    }

    void paintUpright(const PaintContext& context, const CellTree& tree) const {
        const CellColours colours(context.picture, kind_);
        const MapProjection& projection = context.picture.scene.projection;
        const Playhead& playhead = context.picture.playhead;
        const Box window = context.camera.window(2);
        // The map and the sheet differ by a shift and a scale at most.
        const Point origin = projection.sheetToMap({}, *tree.chart);
        const double unit = projection.sheetToMap({1, 0}, *tree.chart).x - origin.x;
        CellBatch batch;
        QList<QRectF> waiting;
        tree.walk([&](const CellTree::Place& place) {
            const Box box{origin + unit * place.box.min, origin + unit * place.box.max};
            const CellRef cell{0, place.index};
            if (!box.meets(window)) {
                return false;
            }
            if (!playhead.isClassified(cell, place.depth)) {
                waiting.push_back(crispRect(box, context.camera));
                return false;
            }
            const bool isLeaf = tree.isLeaf(place.index);
            const bool isTiny = box.width() * context.camera.scale < kLeastOpenedSide;
            if (!isLeaf && !isTiny && playhead.isSplit(cell, place.depth)) {
                return true;
            }
            if (const CellTree::Node& node = tree.nodes[place.index]; node.kind == kind_) {
                const bool isSettled = isLeaf && playhead.isSplit(cell, place.depth - 1);
                batch.add(crispRect(box, context.camera), lineColour(colours.of(node, isSettled)),
                          colours.fillOf(node, isSettled));
            }
            return false;
        });
        context.checkpoint();
        if (kind_ == CellKind::Boundary) {
            QPen dashes = context.pen(context.theme().faintInk, 1);
            dashes.setDashPattern({3, 3});
            context.painter.setRenderHint(QPainter::Antialiasing, false);
            context.painter.setPen(dashes);
            context.painter.drawRects(waiting);
        }
        const double ratio = context.camera.pixelRatio;
        context.paintPixels(
            [&](QImage& image) { batch.paint(image, ratio, context.picture.style.emphasis); });
    }

    /// Looks each pixel up in the trees, which copes with poles, seams and overlapping roots.
    void paintCurved(const PaintContext& context) const {
        const CellColours colours(context.picture, kind_);
        const std::vector<std::optional<CellRef>>& cells = context.rasters.cells(context);
        QImage image = blankImage({.size = context.camera.size});
        std::size_t index = 0;
        for (int y = 0; y < image.height(); ++y) {
            const std::span<QRgb> pixels = pixelsOf(image, y);
            for (std::size_t x = 0; x < pixels.size(); ++x, ++index) {
                const std::optional<CellRef>& cell = cells[index];
                const CellTree* tree = cell ? &context.picture.run->trees[cell->tree] : nullptr;
                if (cell && tree->nodes[cell->node].kind == kind_) {
                    const CellTree::Node& node = tree->nodes[cell->node];
                    const bool isLeaf = tree->isLeaf(cell->node);
                    const bool isEdge = (x > 0 && cells[index - 1] != cell) ||
                                        (y > 0 && cells[index - pixels.size()] != cell);
                    pixels[x] = qPremultiply((isEdge ? lineColour(colours.of(node, isLeaf), 0.8)
                                                     : colours.fillOf(node, isLeaf))
                                                 .rgba());
                }
            }
        }
        context.painter.drawImage(context.camera.screen(), image);
    }

    CellKind kind_;
};

} // namespace

std::unique_ptr<Layer> cellLayer(CellKind kind) {
    const std::map<CellKind, const char*> ids{{CellKind::Interior, "interior"},
                                              {CellKind::Exterior, "exterior"},
                                              {CellKind::Boundary, "boundary"}};
    return std::make_unique<CellLayer>(kind, ids.at(kind));
}

} // namespace quadcover
