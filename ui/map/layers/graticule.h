#pragma once

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

#include <QLineF>
#include <QPolygonF>
#include <QString>

#include <optional>

namespace quadcover {

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
[[nodiscard]] double roundStep(double least);
/// The multiple of a round step nearest to `value`, as the double that its decimals would give.
[[nodiscard]] double snapped(double value, double step);

constexpr double kKilometresPerDegree = kMeanEarthRadiusKm * kRadiansPerDegree;

/// The length of one map unit northwards, in the unit of radii. Unlike that eastwards, it means the
/// same on the world map as on a chart.
[[nodiscard]] double kilometresNorthPerUnit(const MapProjection& projection, Point onMap);

/// The longitudes and latitudes on screen, the longitudes counted on from that of the centre.
[[nodiscard]] Box visibleDegrees(const MapProjection& projection, const Camera& camera);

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
    /// A small cross where each two lines meet, with arms of this length in pixels.
    [[nodiscard]] QList<QLineF> crosses(double arm) const;

private:
    [[nodiscard]] Line lineAt(Qt::Orientation axis, double value) const;

    const MapProjection& projection_;
    Camera camera_;
    Box range_;
    Point step_;
};

} // namespace quadcover
