#include "ui/teaching/cell_magnifier.h"

#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"

namespace quadcover {
namespace {

/// A line with an arrowhead halfway along, if there is room for one.
void paintDirected(QPainter& painter, const Ring& points, const Camera& camera,
                   const QColor& colour) {
    QPainterPath path(camera.toScreen(points.front()));
    for (const Point point : std::span(points).subspan(1)) {
        path.lineTo(camera.toScreen(point));
    }
    painter.strokePath(path, QPen(colour, 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (path.length() > 16) {
        const QPointF middle = path.pointAtPercent(0.5);
        const QTransform along =
            QTransform::fromTranslate(middle.x(), middle.y()).rotate(-path.angleAtPercent(0.5));
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawPolygon(along.map(QPolygonF{{6, 0}, {-5, 5}, {-5, -5}}));
    }
}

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
        if (arc.isStraight()) {
            paintDirected(painter, {arc.from, arc.to}, camera,
                          theme.boundary.darker(theme.isDark ? 100 : 120));
        } else {
            paintDirected(painter, flatten(arc, camera), camera, theme.accent);
        }
    }
}

} // namespace quadcover
