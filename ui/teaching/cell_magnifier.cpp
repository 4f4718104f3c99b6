#include "ui/teaching/cell_magnifier.h"

#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

void paintShapes(QPainter& painter, const CellDetails& cell, const Camera& camera,
                 const Theme& theme) {
    QPainterPath region;
    QList<QLineF> coast;
    for (const Ring& ring : cell.region) {
        region.addPolygon(screenPolygon(ring, camera));
        region.closeSubpath();
        forEachEdge(ring, [&](Point from, Point to) {
            if (!runsAlongSide(from, to, cell.place.box)) {
                coast.push_back({camera.toScreen(from), camera.toScreen(to)});
            }
        });
    }
    constexpr std::size_t kMostCircles = 300;
    QList<QPainterPath> disks;
    for (const Disk& disk :
         std::span(cell.circles).first(std::min(cell.circles.size(), kMostCircles))) {
        disks.push_back(screenPath(MapDisk{disk.centre, {disk.radius, disk.radius}}, camera));
    }

    painter.fillPath(region, cell.containing.empty() ? theme.land : theme.heatRamp.front());
    painter.setClipPath(region);
    for (const QPainterPath& disk : disks) {
        painter.fillPath(disk, theme.heatRamp.front());
    }
    painter.setClipRect(camera.toScreen(cell.place.box));
    for (const QPainterPath& disk : disks) {
        painter.strokePath(disk, QPen(theme.sensor, 1));
    }
    painter.setClipping(false);
    painter.setPen(QPen(theme.coast, 1));
    painter.drawLines(coast);
}

} // namespace

CellMagnifier::CellMagnifier(SceneModel& model) : model_(model) {
    setAccessibleName(tr("The inspected cell, enlarged"));
    connect(&model.inspection(), &Inspection::changed, this, qOverload<>(&QWidget::update));
}

void CellMagnifier::paintEvent(QPaintEvent* /*event*/) {
    const auto& subject = model_.inspection().subject();
    if (!subject) {
        return;
    }
    const CellDetails& cell = subject->report;
    const Theme& theme = model_.appearance().theme();
    Camera camera{.size = size(), .pixelRatio = devicePixelRatioF()};
    camera.fit(cell.place.box, 7);
    const QRectF square = camera.toScreen(cell.place.box);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(square, theme.paper);
    paintShapes(painter, cell, camera, theme);
    paintPowerCells(painter, cell, camera, theme);
    painter.setPen(QPen(theme.faintInk, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(square);

    const std::array marks{sampleMark(false, theme), sampleMark(true, theme)};
    for (const Sample& sample : cell.samples) {
        const double size = sample.isHit ? 3.2 : 4.2;
        paintMark(painter,
                  {camera.toScreen(sample.point) - QPointF(size, size) / 2, QSizeF(size, size)},
                  marks[sample.isHit ? 1 : 0]);
    }
    for (const Arc& arc : cell.greenPath) {
        QPolygonF line;
        for (const Point point : arc.isStraight() ? Ring{arc.from, arc.to} : flatten(arc, camera)) {
            line << camera.toScreen(point);
        }
        paintDirected(painter, line, arc.isStraight() ? theme.boundary : theme.hardLeaf, 2.5);
    }
}

QColor powerCellColour(std::size_t part) {
    // Okabe and Ito's, which colour-blind readers can tell apart.
    constexpr std::array<QRgb, 6> kColours{0x56B4E9, 0xE69F00, 0x009E73,
                                           0xCC79A7, 0xF0E442, 0xD55E00};
    return withAlpha(kColours.at(part % kColours.size()), 0.6);
}

void paintPowerCells(QPainter& painter, const CellDetails& cell, const Camera& onSheet,
                     const Theme& theme) {
    const auto pathOf = [&](const Ring& ring) {
        QPainterPath path;
        path.addPolygon(ring.empty() ? QPolygonF() : screenPolygon(ring, onSheet));
        path.closeSubpath();
        return path;
    };
    QPainterPath region;
    for (const Ring& ring : cell.region) {
        region.addPath(pathOf(ring));
    }
    for (std::size_t i = 0; const PowerCellPart& part : cell.powerCells) {
        painter.save();
        painter.setClipPath(region.intersected(pathOf(part.cell)));
        painter.fillPath(
            screenPath(MapDisk{part.disk.centre, {part.disk.radius, part.disk.radius}}, onSheet),
            powerCellColour(i++));
        painter.restore();
    }
    painter.setPen(QPen(theme.ink, 1.4));
    for (const PowerCellPart& part : cell.powerCells) {
        if (part.cell.empty()) {
            continue;
        }
        forEachEdge(part.cell, [&](Point from, Point to) {
            if (!runsAlongSide(from, to, cell.place.box)) {
                painter.drawLine(onSheet.toScreen(from), onSheet.toScreen(to));
            }
        });
    }
}

} // namespace quadcover
