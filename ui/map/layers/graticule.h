#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <QPolygonF>
#include <QString>

#include <optional>

namespace quadcover {

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
[[nodiscard]] double roundStep(double least);
/// The multiple of a round step nearest to `value`, as the double that its decimals would give.
[[nodiscard]] double snapped(double value, double step);

/// The grid of round coordinates in view: straight on the plane, meridians and parallels on the
/// earth.
class Graticule {
public:
    struct Line {
        /// Horizontal for a line of constant x or longitude, which is labelled along the bottom.
        Qt::Orientation axis = Qt::Horizontal;
        QString label;
        QPolygonF points;
        /// Where it meets the bottom or the left edge of the screen.
        std::optional<double> edgePosition{};
    };

    /// In a figure, where the type is larger against the pixel.
    static constexpr double kPrintedSpacing = 95;

    /// Lines are at least `spacing` pixels apart at the centre of the view.
    Graticule(const MapProjection& projection, const Camera& camera, double spacing = 70);

    /// The distance between lines along each axis, in the scene's coordinates.
    [[nodiscard]] Point step() const { return step_; }
    [[nodiscard]] std::vector<Line> lines() const;

private:
    [[nodiscard]] Line lineAt(Qt::Orientation axis, double value) const;

    const MapProjection& projection_;
    Camera camera_;
    Box range_;
    Point step_;
};

} // namespace quadcover
