#include "ui/map/layers/marks.h"

#include <QPainterPath>

namespace quadcover {

LegendEntry sampleMark(bool isHit, const Theme& theme) {
    return isHit ? LegendEntry{Layer::tr("Hit"), theme.ink, Qt::transparent, LegendEntry::Mark::Dot}
                 : LegendEntry{Layer::tr("Miss"), {}, theme.fault, LegendEntry::Mark::Cross};
}

QString printable(const QString& text) {
    QString plain = text.simplified();
    return plain.removeIf([](QChar c) {
        return c.category() == QChar::Other_Control || c.category() == QChar::Other_PrivateUse ||
               c.isNonCharacter();
    });
}

void paintLabel(QPainter& painter, QPointF baselineStart, const QString& text, const QColor& ink,
                const QColor& paper) {
    const QRectF bounds = QFontMetricsF(painter.font(), painter.device())
                              .tightBoundingRect(text)
                              .translated(baselineStart);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(paper, 0.85));
    painter.drawRoundedRect(bounds.adjusted(-3, -2, 3, 2), 3, 3);
    painter.setPen(ink);
    painter.drawText(baselineStart, text);
}

void paintDirected(QPainter& painter, const QPolygonF& line, const QColor& colour, double width) {
    QPainterPath path;
    path.addPolygon(line);
    painter.strokePath(path, QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (path.length() > 8 * width) {
        const QPointF middle = path.pointAtPercent(0.5);
        const QTransform along = QTransform::fromTranslate(middle.x(), middle.y())
                                     .rotate(-path.angleAtPercent(0.5))
                                     .scale(width, width);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawPolygon(along.map(QPolygonF{{2.4, 0}, {-2, 2}, {-2, -2}}));
    }
}

} // namespace quadcover
