#include "ui/tools/feedback.h"

#include "ui/layers/marks.h"
#include "ui/layers/shapes.h"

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
    const int steps = context.projection().kind() == Projection::Kind::Chart ? 24 : 1;
    QPolygonF line{context.toScreen(points.front())};
    for (std::size_t edge = 1; edge < points.size(); ++edge) {
        for (int i = 1; i <= steps; ++i) {
            line.push_back(context.toScreen(points[edge - 1] +
                                            1.0 * i / steps * (points[edge] - points[edge - 1])));
        }
    }
    return line;
}

void paintHandle(QPainter& painter, const Theme& theme, QPointF place, bool isActive, double size) {
    painter.setPen(QPen(isActive ? theme.paper : theme.coast, 1.2));
    painter.setBrush(isActive ? theme.accent : theme.paper);
    size += isActive ? 3 : 0;
    painter.drawRoundedRect(QRectF(place - QPointF(size, size) / 2, QSizeF(size, size)), 1.5, 1.5);
}

void paintReading(QPainter& painter, const Theme& theme, QPointF pointer, const QString& text) {
    paintLabel(painter, pointer + QPointF(16, -10), text, theme.ink, theme.paper);
}

} // namespace quadcover
