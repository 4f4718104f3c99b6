#pragma once

#include "core/geometry/box.h"

#include <QRectF>

#include <cmath>

namespace quadcover {

/// Which part of the map fills a surface. It is kept in doubles, because QGraphicsView's own
/// scrolling counts in ints and overflows at deep zoom.
struct Camera {
    Point centre{};
    /// Logical pixels for one unit of the map.
    double scale = 1;
    QSize size{1, 1};
    /// Device pixels for one logical pixel.
    double pixelRatio = 1;

    friend bool operator==(const Camera&, const Camera&) = default;

    [[nodiscard]] QPointF toScreen(Point onMap) const {
        return {size.width() / 2.0 + scale * (onMap.x - centre.x),
                size.height() / 2.0 - scale * (onMap.y - centre.y)};
    }

    [[nodiscard]] QRectF toScreen(const Box& box) const {
        return {toScreen(Point{box.min.x, box.max.y}), toScreen(Point{box.max.x, box.min.y})};
    }

    [[nodiscard]] Point toMap(QPointF onScreen) const {
        return centre +
               1 / scale *
                   Point{onScreen.x() - size.width() / 2.0, size.height() / 2.0 - onScreen.y()};
    }

    [[nodiscard]] QRectF screen() const { return {QPointF(), size}; }

    /// The visible part of the map, with `margin` pixels more on each side.
    [[nodiscard]] Box window(double margin = 0) const {
        return {toMap({-margin, size.height() + margin}), toMap({size.width() + margin, -margin})};
    }

    [[nodiscard]] QSize deviceSize() const {
        return {static_cast<int>(std::ceil(size.width() * pixelRatio)),
                static_cast<int>(std::ceil(size.height() * pixelRatio))};
    }

    /// Shows all of `box` with `margin` pixels to spare.
    void fit(const Box& box, double margin) {
        centre = box.centre();
        scale = std::min(std::max(1.0, size.width() - 2 * margin) / box.width(),
                         std::max(1.0, size.height() - 2 * margin) / box.height());
    }

    /// Keeps the place under `anchor` where it is.
    void zoomTo(double newScale, QPointF anchor) {
        const Point held = toMap(anchor);
        scale = newScale;
        centre = centre + (held - toMap(anchor));
    }
};

} // namespace quadcover
