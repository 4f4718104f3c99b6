#include "ui/map/tools/feedback.h"

#include "ui/map/layers/marks.h"
#include "ui/map/layers/shapes.h"
#include "ui/style/cached_pixmap.h"

namespace quadcover {

QPainterPath diskPath(const ToolContext& context, const Disk& disk) {
    std::vector<MapDisk> shapes;
    context.projection().addDisk(disk, 0, shapes);
    QPainterPath path;
    for (const MapDisk& shape : shapes) {
        path.addPath(screenPath(shape, context.camera()));
    }
    return path;
}

QPolygonF edgesOnScreen(const ToolContext& context, std::span<const Point> points) {
    const int steps = context.projection().kind() == MapProjection::Kind::Chart ? 24 : 1;
    QPolygonF line{context.toScreen(points.front())};
    for (std::size_t edge = 1; edge < points.size(); ++edge) {
        for (int i = 1; i <= steps; ++i) {
            line.push_back(context.toScreen(points[edge - 1] +
                                            1.0 * i / steps * (points[edge] - points[edge - 1])));
        }
    }
    return line;
}

void paintHighlight(QPainter& painter, const ToolContext& context, const RingSet& onMap) {
    const QPainterPath path = screenPath(onMap.views(), context.camera());
    painter.fillPath(path, withAlpha(context.theme().accent, 0.15));
    // Wide lines along a long coast would take a frame's time.
    painter.strokePath(path, QPen(context.theme().accent, path.elementCount() > 1500 ? 0 : 2,
                                  Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
}

void paintHandle(QPainter& painter, const Theme& theme, QPointF place, bool isActive, double size) {
    size += isActive ? 3 : 0;
    const double ratio = painter.device()->devicePixelRatio();
    const int side = 2 * static_cast<int>(std::ceil(ratio * (size / 2 + 1)));
    const QColor line = isActive ? theme.paper : theme.coast;
    const QColor fill = isActive ? theme.accent : theme.paper;
    const QString key = QStringLiteral("handle %1 %2 %3 %4")
                            .arg(line.rgb())
                            .arg(fill.rgb())
                            .arg(qRound(10 * size))
                            .arg(qRound(100 * ratio));
    // A frame shows hundreds, and stamping one is many times faster than stroking it.
    const QPixmap stamp = cachedPixmap(key, {side, side}, ratio, [&](QPainter& stamper) {
        stamper.setRenderHint(QPainter::Antialiasing);
        stamper.setPen(QPen(line, 1.2));
        stamper.setBrush(fill);
        const double corner = (side / ratio - size) / 2;
        stamper.drawRoundedRect(QRectF(corner, corner, size, size), 1.5, 1.5);
    });
    painter.drawPixmap(QPointF((place * ratio).toPoint() - QPoint(side, side) / 2) / ratio, stamp);
}

void paintReading(QPainter& painter, const Theme& theme, QPointF pointer, const QString& text) {
    paintLabel(painter, pointer + QPointF(16, -10), text, theme.ink, theme.paper);
}

} // namespace quadcover
