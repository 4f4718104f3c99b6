#pragma once

// What stands around a figure's map. The painter's origin is the map's upper left corner.

#include "ui/map/layers/graticule.h"
#include "ui/map/layers/layer.h"

namespace quadcover {

/// The frame, with the grid's coordinates outside its bottom and left sides.
class MapAxes {
public:
    MapAxes(const MapProjection& projection, const Camera& camera, const QFontMetricsF& metrics);

    [[nodiscard]] double leftMargin() const;
    [[nodiscard]] static double bottomMargin(const QFontMetricsF& metrics) {
        return 1.45 * metrics.height();
    }
    /// Leaves out a label that would touch another or leave `paper`.
    void paint(QPainter& painter, const QRectF& paper, const Theme& theme) const;

private:
    std::vector<Graticule::Line> lines_;
    QRectF frame_;
    QFontMetricsF metrics_;
};

/// The heatmap's levels, upright beside the map.
class ColourBar {
    Q_DECLARE_TR_FUNCTIONS(quadcover::ColourBar)

public:
    ColourBar(const MapStyle& style, int levels, const QFontMetricsF& metrics);

    [[nodiscard]] double width() const;
    void paint(QPainter& painter, const QRectF& frame) const;

private:
    [[nodiscard]] QString labelOf(int level) const;

    MapStyle style_;
    int levels_;
    QFontMetricsF metrics_;
};

} // namespace quadcover
