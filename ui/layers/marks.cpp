#include "ui/layers/marks.h"

namespace quadcover {

void paintMark(QPainter& painter, const QRectF& rect, const LegendEntry& entry) {
    const double width = std::max(1.0, rect.height() / 10);
    painter.setPen(QPen(entry.line, width));
    painter.setBrush(entry.fill.isValid() ? QBrush(entry.fill) : Qt::NoBrush);
    const QRectF inner = rect.adjusted(width / 2, width / 2, -width / 2, -width / 2);
    switch (entry.mark) {
    case LegendEntry::Mark::Square:
        painter.drawRect(inner);
        break;
    case LegendEntry::Mark::Ring:
    case LegendEntry::Mark::Dot:
        painter.drawEllipse(inner);
        break;
    case LegendEntry::Mark::Line:
        painter.drawLine(QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
        break;
    case LegendEntry::Mark::Cross:
        painter.drawLine(inner.topLeft(), inner.bottomRight());
        painter.drawLine(inner.topRight(), inner.bottomLeft());
        break;
    }
}

LegendEntry sampleMark(bool isHit, const Theme& theme) {
    return isHit ? LegendEntry{Layer::tr("Hit"), theme.ink, Qt::transparent, LegendEntry::Mark::Dot}
                 : LegendEntry{Layer::tr("Miss"), {}, theme.fault, LegendEntry::Mark::Cross};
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

} // namespace quadcover
