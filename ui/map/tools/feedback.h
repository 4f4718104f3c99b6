#pragma once

// What tools paint over the map.

#include "ui/map/tools/tool.h"

#include <QPainterPath>

namespace quadcover {

[[nodiscard]] QPainterPath diskPath(const ToolContext& context, const Disk& disk);

/// The edges between the points as the map shows them, curved on the earth.
[[nodiscard]] QPolygonF edgesOnScreen(const ToolContext& context, std::span<const Point> points);

/// Tints an area of the map and outlines it, in the accent colour.
void paintHighlight(QPainter& painter, const ToolContext& context, const RingSet& onMap);

void paintHandle(QPainter& painter, const Theme& theme, QPointF place, bool isActive,
                 double size = 7);

/// A short figure beside the pointer.
void paintReading(QPainter& painter, const Theme& theme, QPointF pointer, const QString& text);

} // namespace quadcover
