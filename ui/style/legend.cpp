#include "ui/style/legend.h"

#include <cmath>
#include <numbers>

namespace quadcover {
namespace {

using Mark = LegendEntry::Mark;

/// A regular polygon, or a star if it has an `inner` radius, in the square from -1 to 1.
QPolygonF radialShape(int points, double firstDegrees, double outer, double inner = 0) {
    QPolygonF shape;
    const int corners = inner > 0 ? 2 * points : points;
    for (int i = 0; i < corners; ++i) {
        const double angle = (firstDegrees + 360.0 * i / corners) * std::numbers::pi / 180;
        shape << (inner > 0 && i % 2 == 1 ? inner : outer) *
                     QPointF(std::cos(angle), -std::sin(angle));
    }
    return shape;
}

QPolygonF markerShape(Mark mark) {
    QPolygonF plus{{1.1, .35},   {.35, .35},   {.35, 1.1},   {-.35, 1.1}, {-.35, .35}, {-1.1, .35},
                   {-1.1, -.35}, {-.35, -.35}, {-.35, -1.1}, {.35, -1.1}, {.35, -.35}, {1.1, -.35}};
    switch (mark) {
    case Mark::Block:
        return radialShape(4, 45, 1.15);
    case Mark::Diamond:
        return radialShape(4, 0, 1.15);
    case Mark::Up:
        return radialShape(3, 90, 1.2);
    case Mark::Down:
        return radialShape(3, 270, 1.2);
    case Mark::Left:
        return radialShape(3, 180, 1.2);
    case Mark::Star:
        return radialShape(5, 90, 1.4, 0.62);
    case Mark::Saltire:
        return QTransform().rotate(45).map(plus);
    default:
        return plus;
    }
}

} // namespace

void paintMark(QPainter& painter, const QRectF& rect, const LegendEntry& entry) {
    const double width = entry.mark == Mark::Cross ? rect.height() / 4.5 : rect.height() / 10;
    painter.setPen(entry.line.alpha() > 0
                       ? QPen(entry.line, width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin)
                       : Qt::NoPen);
    painter.setBrush(entry.fill.isValid() ? QBrush(entry.fill) : Qt::NoBrush);
    const QRectF inner = rect.adjusted(width / 2, width / 2, -width / 2, -width / 2);
    const QLineF across(rect.left(), rect.center().y(), rect.right(), rect.center().y());
    switch (entry.mark) {
    case Mark::Square:
        painter.drawRect(inner);
        break;
    case Mark::Ring:
    case Mark::Dot:
    case Mark::Disc:
        painter.drawEllipse(inner);
        break;
    case Mark::Line:
        painter.drawLine(across);
        break;
    case Mark::Dashes:
        painter.drawLines(
            {QLineF(across.p1(), across.pointAt(0.38)), QLineF(across.pointAt(0.62), across.p2())});
        break;
    case Mark::Cross:
        painter.drawLines({QLineF(inner.topLeft(), inner.bottomRight()),
                           QLineF(inner.topRight(), inner.bottomLeft())});
        break;
    default:
        painter.drawPolygon(QTransform::fromTranslate(rect.center().x(), rect.center().y())
                                .scale(inner.width() / 2, inner.height() / 2)
                                .map(markerShape(entry.mark)));
    }
}

QList<QRectF> flowLegend(const QList<LegendEntry>& entries, const QFontMetricsF& metrics,
                         double width) {
    const double line = std::ceil(1.15 * metrics.height());
    // A bare number goes on to the rest of its scale, and stays on a line with it.
    const auto goesOn = [&](qsizetype i) {
        return i >= 0 && i + 1 < entries.size() && entries[i].label.size() <= 2 &&
               entries[i].label.front().isDigit();
    };
    const auto widthOf = [&](qsizetype i) {
        return line + metrics.horizontalAdvance(entries[i].label);
    };
    QList<QRectF> places;
    QPointF next;
    for (qsizetype i = 0; i < entries.size(); ++i) {
        double needed = widthOf(i);
        for (qsizetype j = i; !goesOn(i - 1) && goesOn(j); ++j) {
            needed += 0.35 * line + widthOf(j + 1);
        }
        if (next.x() > 0 && next.x() + needed > width) {
            next = {0, next.y() + line};
        }
        places.push_back({next, QSizeF(widthOf(i), line)});
        next.rx() += widthOf(i) + (goesOn(i) ? 0.35 : 0.8) * line;
    }
    return places;
}

void paintLegendEntry(QPainter& painter, const QRectF& place, const LegendEntry& entry,
                      const QColor& ink) {
    const bool isPoint = entry.mark == Mark::Dot || entry.mark == Mark::Cross;
    const double side = std::round(place.height() * (isPoint ? 0.4 : 0.64));
    const QPointF centre(place.left() + 0.42 * place.height(), place.center().y());
    painter.save();
    painter.setOpacity(entry.isSwitchedOff ? 0.3 : 1);
    paintMark(painter, QRectF((centre - QPointF(side, side) / 2).toPoint(), QSizeF(side, side)),
              entry);
    painter.setPen(ink);
    const QFontMetricsF metrics(painter.font());
    painter.drawText(
        QPointF(place.left() + place.height(), place.center().y() + metrics.capHeight() / 2),
        entry.label);
    painter.restore();
}

double paintLegendAtBottom(QPainter& painter, const QRectF& area, const QList<LegendEntry>& entries,
                           const QColor& ink) {
    const QList<QRectF> places = flowLegend(entries, QFontMetricsF(painter.font()), area.width());
    QRectF all;
    for (const QRectF& place : places) {
        all |= place;
    }
    const QPointF origin(area.center().x() - all.width() / 2, area.bottom() - all.height());
    for (qsizetype i = 0; i < entries.size(); ++i) {
        paintLegendEntry(painter, places[i].translated(origin), entries[i], ink);
    }
    return all.height();
}

QIcon markIcon(const LegendEntry& entry, double pixelRatio) {
    QPixmap pixmap(QSize(16, 16) * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    paintMark(painter, {2, 2, 12, 12}, entry);
    return pixmap;
}

} // namespace quadcover
