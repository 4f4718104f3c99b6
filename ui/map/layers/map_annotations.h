#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace quadcover {

/// The grid's coordinates, just inside the bottom and the left edge. Uses the painter's font.
void paintGridLabels(QPainter& painter, const MapProjection& projection, const Camera& camera,
                     const Theme& theme);

/// A bar of round length in the lower right corner, true at the centre of the view. It stands
/// `lift` lines of text above the edge.
void paintScaleBar(QPainter& painter, const MapProjection& projection, const Camera& camera,
                   const Theme& theme, double lift = 2.2);

/// What the scale bar may cover, for text of height `line`.
[[nodiscard]] QRectF scaleBarRoom(const Camera& camera, double line);

} // namespace quadcover
