#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <QImage>

namespace quadcover {

/// Draws the rims of disks straight into an image, anti-aliased. It is ten times faster than
/// QPainter for small disks, and exact for vast ones.
class CirclePainter {
public:
    CirclePainter(QImage& image, const Camera& camera) : image_(image), camera_(camera) {}

    /// For a disk without rings. `width` is in logical pixels.
    void rim(const MapDisk& disk, const QColor& colour, double width);
    void dot(Point onMap, const QColor& colour, double radius);

private:
    /// In device pixels.
    void annulus(QPointF centre, Point radii, double halfWidth, QRgb colour);

    QImage& image_;
    const Camera& camera_;
};

} // namespace quadcover
