#include "ui/map/layers/map_annotations.h"

#include "ui/map/layers/graticule.h"
#include "ui/map/layers/marks.h"
#include "ui/style/readouts.h"

namespace quadcover {

void paintGridLabels(QPainter& painter, const MapProjection& projection, const Camera& camera,
                     const Theme& theme) {
    const QFontMetricsF metrics(painter.font(), painter.device());
    QList<QRectF> taken;
    for (const Graticule::Line& line : Graticule(projection, camera).lines()) {
        if (!line.edgePosition) {
            continue;
        }
        const QSizeF size(metrics.horizontalAdvance(line.label), metrics.capHeight());
        const QPointF start =
            line.axis == Qt::Horizontal
                ? QPointF(*line.edgePosition - size.width() / 2, camera.size.height() - 6)
                : QPointF(6, *line.edgePosition + size.height() / 2);
        const QRectF room = QRectF(start - QPointF(0, size.height()), size).adjusted(-4, -4, 4, 4);
        const auto collides = [&](const QRectF& other) { return other.intersects(room); };
        if (camera.screen().contains(room) && std::ranges::none_of(taken, collides)) {
            taken.push_back(room);
            paintLabel(painter, start, line.label, theme.faintInk, theme.paper);
        }
    }
}

void paintScaleBar(QPainter& painter, const MapProjection& projection, const Camera& camera,
                   const Theme& theme, double lift, Qt::Alignment side) {
    const QFontMetricsF metrics(painter.font(), painter.device());
    const double groundPerPixel = projection.trueScale(camera.centre) / camera.scale;
    const double length =
        roundStep(std::min(4 * metrics.height(), camera.size.width() / 7.0) * groundPerPixel);
    const double width = length / groundPerPixel;
    const QPointF end(side == Qt::AlignLeft ? width + 1.5 * metrics.height()
                                            : camera.size.width() - metrics.height(),
                      camera.size.height() - lift * metrics.height());
    const double tick = metrics.height() / 3;
    const QPolygonF bar{end + QPointF(-width, -tick), end - QPointF(width, 0), end,
                        end - QPointF(0, tick)};
    for (const QPen& pen :
         {QPen(withAlpha(theme.paper, 0.85), tick), QPen(theme.ink, tick / 3.5)}) {
        painter.setPen(pen);
        painter.drawPolyline(bar);
    }
    const QString label = Readouts::length(length, projection.isEarth());
    const double advance = metrics.horizontalAdvance(label);
    paintLabel(painter, end - QPointF(std::max(advance, (width + advance) / 2), 1.3 * tick), label,
               theme.ink, theme.paper);
}

QRectF scaleBarRoom(const Camera& camera, double line, Qt::Alignment side) {
    const QSizeF size = line * QSizeF(10, 3.5);
    return {QPointF(side == Qt::AlignLeft ? 0 : camera.size.width() - size.width(),
                    camera.size.height() - size.height()),
            size};
}

Qt::Alignment freeSideFor(const Snapshot& scene, const Camera& camera, double line) {
    const auto hidesRegion = [&](Qt::Alignment side) {
        const QRectF room = scaleBarRoom(camera, line, side);
        return std::ranges::any_of(scene.region->mapRings().views(), [&](const RingView& ring) {
            return std::ranges::any_of(
                ring.points, [&](Point vertex) { return room.contains(camera.toScreen(vertex)); });
        });
    };
    return hidesRegion(Qt::AlignRight) && !hidesRegion(Qt::AlignLeft) ? Qt::AlignLeft
                                                                      : Qt::AlignRight;
}

} // namespace quadcover
