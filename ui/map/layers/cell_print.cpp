#include "ui/map/layers/cell_print.h"

#include "core/io/export/polygons.h"
#include "ui/map/layers/cell_colours.h"
#include "ui/map/layers/shapes.h"

#include <set>

namespace quadcover {
namespace {

struct ShownCell {
    const Sheet& sheet;
    Box box;
    const CellTree::Node& node;
    bool isSettled = false;
};

/// Stops once a visit has set `isDone`.
void forEachShown(const Picture& picture, const Camera& camera, CellKind kind,
                  const std::function<void(const ShownCell&)>& visit, const bool& isDone = false) {
    const MapProjection& projection = picture.scene.projection;
    for (std::size_t i = 0; i < picture.run->trees.size(); ++i) {
        const CellTree& tree = picture.run->trees[i];
        const Sheet& sheet = (*picture.run->sheets)[i];
        const Box window = viewOf(sheet, projection, camera).window;
        tree.walk([&](const CellTree::Place& place) {
            const CellRef cell{i, place.index};
            const bool isInView = !projection.isAlignedWith(*tree.chart) || place.box.meets(window);
            if (isDone || !isInView || !picture.playhead.isClassified(cell, place.depth)) {
                return false;
            }
            const bool isLeaf = tree.isLeaf(place.index);
            const bool isOpen = !isLeaf && picture.playhead.isSplit(cell, place.depth);
            if (!isOpen && tree.nodes[place.index].kind == kind) {
                visit({sheet, place.box, tree.nodes[place.index],
                       isLeaf && picture.playhead.isSplit(cell, place.depth - 1)});
            }
            return isOpen;
        });
    }
}

void addCell(QPainterPath& path, const ShownCell& cell, const PaintContext& context) {
    const MapProjection& projection = context.picture.scene.projection;
    const Chart& chart = *cell.sheet.region->chart;
    if (projection.isAlignedWith(chart)) {
        const Box onMap{projection.sheetToMap(cell.box.min, chart),
                        projection.sheetToMap(cell.box.max, chart)};
        path.addRect(context.camera.toScreen(onMap.intersection(context.camera.window(4))));
        return;
    }
    const RingSet inScene(
        cellPolygons(cell.box, cell.sheet, context.picture.run->trees.size() > 1));
    path.addPath(screenPath(projection.toMap(inScene).views(), context.camera));
}

} // namespace

std::size_t shownCellCount(const Picture& picture, const Camera& camera, CellKind kind) {
    std::size_t count = 0;
    forEachShown(picture, camera, kind, [&](const ShownCell&) { ++count; });
    return count;
}

QList<LegendEntry> cellLegendInView(const Picture& picture, const Camera& camera, CellKind kind) {
    const CellColours colours(picture, kind);
    QList<LegendEntry> entries = colours.legend();
    const bool isByRule = entries.size() > 1 && picture.style.colouring == LeafColouring::ByRule;
    std::set<QRgb> seen;
    bool isDone = false;
    forEachShown(
        picture, camera, kind,
        [&](const ShownCell& cell) {
            const MapProjection& projection = picture.scene.projection;
            const Chart& chart = *cell.sheet.region->chart;
            const Point centre = projection.sheetToMap(cell.box.centre(), chart);
            const Point spoke = projection.sheetToMap(cell.box.min, chart) - centre;
            if (Box::around(centre, std::hypot(spoke.x, spoke.y)).meets(camera.window())) {
                seen.insert(colours.of(cell.node, cell.isSettled).rgb());
                isDone = !isByRule;
            }
        },
        isDone);
    entries.removeIf([&](const LegendEntry& entry) {
        return seen.empty() || (isByRule && !seen.contains(entry.line.rgb()));
    });
    return entries;
}

void printCells(const PaintContext& context, CellKind kind) {
    // One path for each colour leaves no seams between its cells, and doubles no shared side.
    const CellColours colours(context.picture, kind);
    // Small cells get thinner lines, or a crowd of them would print as a blot.
    std::map<std::tuple<QRgb, QRgb, double>, QPainterPath> paths;
    forEachShown(context.picture, context.camera, kind, [&](const ShownCell& cell) {
        context.checkpoint();
        QPainterPath outline;
        addCell(outline, cell, context);
        const double width = std::clamp(std::round(outline.boundingRect().width()) / 16, 0.2, 0.8);
        paths[{colours.fillOf(cell.node, cell.isSettled).rgba(),
               colours.of(cell.node, cell.isSettled).rgba(), width}]
            .addPath(outline);
    });
    for (auto& [style, path] : paths) {
        path.setFillRule(Qt::WindingFill);
        if (qAlpha(std::get<0>(style)) > 0) {
            context.painter.fillPath(path, QColor::fromRgba(std::get<0>(style)));
        }
    }
    for (const auto& [style, path] : paths) {
        context.painter.strokePath(
            path, context.pen(QColor::fromRgba(std::get<1>(style)), std::get<2>(style)));
    }
}

} // namespace quadcover
