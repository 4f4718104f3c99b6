#pragma once

#include "core/surface/map_projection.h"
#include "ui/jobs/snapshot.h"
#include "ui/map/layers/camera.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace quadcover {

/// The grid's coordinates, just inside the bottom and the left edge. Uses the painter's font.
void paintGridLabels(QPainter& painter, const MapProjection& projection, const Camera& camera,
                     const Theme& theme);

/// A bar of round length in a lower corner, true at the centre of the view. It stands
/// `lift` lines of text above the edge.
void paintScaleBar(QPainter& painter, const MapProjection& projection, const Camera& camera,
                   const Theme& theme, double lift = 2.2, Qt::Alignment side = Qt::AlignRight);

/// What the scale bar may cover, for text of height `line`.
[[nodiscard]] QRectF scaleBarRoom(const Camera& camera, double line, Qt::Alignment side);

/// The right, unless the bar would cover some of the region there and none on the left.
[[nodiscard]] Qt::Alignment freeSideFor(const Snapshot& scene, const Camera& camera, double line);

} // namespace quadcover
