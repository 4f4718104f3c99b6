#pragma once

// Map shapes in screen coordinates. They are cut to just outside the screen, because Qt's own
// clipping and its ellipses lose accuracy at deep zoom.

#include "core/inspection/recorded_run.h"
#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <QPainterPath>
#include <QPolygonF>

namespace quadcover {

/// Without the vertices that lie within a fraction of a pixel of the one before.
[[nodiscard]] QPolygonF screenPolygon(std::span<const Point> ring, const Camera& camera);
[[nodiscard]] QPainterPath screenPath(std::span<const RingView> rings, const Camera& camera);
[[nodiscard]] QPainterPath screenPath(const MapDisk& disk, const Camera& camera);

/// Points along an arc, close enough to look round wherever the camera sees it.
[[nodiscard]] Ring flatten(const Arc& arc, const Camera& camera);

/// What the camera sees of a sheet.
struct SheetView {
    Box window;
    double pixelsPerUnit = 0;
};

[[nodiscard]] SheetView viewOf(const Sheet& sheet, const MapProjection& projection,
                               const Camera& camera);

/// A box with its sides on device pixels, so that neighbours meet without seams or blur.
[[nodiscard]] QRectF crispRect(const Box& box, const Camera& camera);

} // namespace quadcover
