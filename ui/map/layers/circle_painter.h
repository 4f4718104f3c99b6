#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <QImage>

namespace quadcover {

/// Draws the rims of disks straight into an image, anti-aliased. It is ten times faster than
/// QPainter for small disks, and exact for vast ones.
class CirclePainter {
public:
    /// It draws only in `area`, which is in device pixels.
    CirclePainter(QImage& image, const Camera& camera, const QRect& area);

    /// For a disk without rings. `width` is in logical pixels.
    void rim(const MapDisk& disk, const QColor& colour, double width);
    void dot(Point onMap, const QColor& colour, double radius);

private:
    /// In device pixels.
    void annulus(QPointF centre, Point radii, double halfWidth, QRgb colour);
    void tinyAnnulus(QPointF centre, double radius, double reach, QRgb colour);

    std::span<QRgb> pixels_;
    std::size_t width_;
    const Camera& camera_;
    QRect area_;
};

} // namespace quadcover
