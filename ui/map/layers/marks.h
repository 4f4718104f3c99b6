#pragma once

#include "ui/map/layers/layer.h"

namespace quadcover {

/// Hits are dots and misses are crosses, so that colour alone need not tell them apart.
[[nodiscard]] LegendEntry sampleMark(bool isHit, const Theme& theme);

/// On one line, and without the characters that XML forbids or that no font has.
[[nodiscard]] QString printable(const QString& text);

/// Text with an edge in the paper's colour, legible over any layer.
void paintLabel(QPainter& painter, QPointF baselineStart, const QString& text, const QColor& ink,
                const QColor& paper);

/// A line with an arrowhead halfway along, if there is room for one.
void paintDirected(QPainter& painter, const QPolygonF& line, const QColor& colour, double width);

} // namespace quadcover
