#pragma once

#include "ui/jobs/snapshot.h"
#include "ui/map/layers/camera.h"
#include "ui/style/theme.h"

#include <QPainter>

#include <functional>

namespace quadcover {

/// A part of a map, enlarged in the corner where it hides the least, and joined to its place by two
/// lines.
class MapInset {
public:
    /// `part` is on the map, and `keepFree` on its screen. Throws OptionError if the map does not
    /// show the part, or shows it as large already.
    MapInset(const Box& part, const Snapshot& scene, const Camera& map, const QRectF& keepFree);

    [[nodiscard]] const QRectF& frame() const { return frame_; }

    /// The painter's origin is the map's upper left corner.
    void paint(QPainter& painter, const MapProjection& projection, const Theme& theme,
               const std::function<void(const Camera&)>& paintLayers) const;

private:
    QRectF source_;
    QRectF frame_;
    Camera camera_;
};

} // namespace quadcover
