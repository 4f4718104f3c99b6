#include "ui/map/layers/shapes.h"

#include "core/geometry/half_plane.h"

#include <numbers>

namespace quadcover {
namespace {

/// Cuts fall this many pixels outside the screen, beyond the reach of any pen.
constexpr double kCutMargin = 12;

struct OvalFlattener {
    Point centre;
    Point radii;
    const Camera& camera;
    Ring points{};

    [[nodiscard]] Point at(double angle) const {
        return centre + Point{radii.x * std::cos(angle), radii.y * std::sin(angle)};
    }

    /// Adds the points after `start`, up to and with `end`.
    void add(double start, double end) {
        const double sag = std::max(radii.x, radii.y) * (end - start) * (end - start) / 8;
        Box reach = Box::around(at(start), sag);
        reach.include(Box::around(at(end), sag));
        const bool isCoarse =
            sag * camera.scale * camera.pixelRatio > 0.08 && reach.meets(camera.window(kCutMargin));
        if (std::abs(end - start) > 0.8 || isCoarse) {
            add(start, (start + end) / 2);
            add((start + end) / 2, end);
        } else {
            points.push_back(at(end));
        }
    }
};

void addClosed(QPainterPath& path, const QPolygonF& polygon) {
    if (!polygon.isEmpty()) {
        path.addPolygon(polygon);
        path.closeSubpath();
    }
}

} // namespace

QPolygonF screenPolygon(std::span<const Point> ring, const Camera& camera) {
    const Box window = camera.window(kCutMargin);
    const Box bounds = boundsOf(ring);
    if (!bounds.meets(window)) {
        return {};
    }
    Arena arena;
    if (window.intersection(bounds) != bounds) {
        for (const HalfPlane& side :
             {HalfPlane{{1, 0}, -window.min.x}, HalfPlane{{-1, 0}, window.max.x},
              HalfPlane{{0, 1}, -window.min.y}, HalfPlane{{0, -1}, window.max.y}}) {
            ring = ring.empty() ? ring : clip(ring, side, arena);
        }
    }
    const double leastStep = 0.5 / camera.pixelRatio;
    QPolygonF polygon;
    for (const Point point : ring) {
        const QPointF next = camera.toScreen(point);
        // A tiny ring keeps three points, and so stays visible as a dot.
        if (polygon.size() < 3 || (next - polygon.back()).manhattanLength() >= leastStep) {
            polygon.push_back(next);
        }
    }
    return polygon;
}

QPainterPath screenPath(std::span<const RingView> rings, const Camera& camera) {
    QPainterPath path;
    for (const RingView& ring : rings) {
        if (ring.bounds.meets(camera.window(kCutMargin))) {
            addClosed(path, screenPolygon(ring.points, camera));
        }
    }
    return path;
}

QPainterPath screenPath(const MapDisk& disk, const Camera& camera) {
    QPainterPath path;
    if (disk.rings) {
        for (const Ring& ring : *disk.rings) {
            addClosed(path, screenPolygon(ring, camera));
        }
        return path;
    }
    OvalFlattener oval{disk.centre, disk.radii, camera};
    oval.add(0, 2 * std::numbers::pi);
    addClosed(path, screenPolygon(oval.points, camera));
    return path;
}

Ring flatten(const Arc& arc, const Camera& camera) {
    const Point spoke = arc.from - arc.centre;
    const double radius = std::hypot(spoke.x, spoke.y);
    const double start = std::atan2(spoke.y, spoke.x);
    OvalFlattener oval{arc.centre, {radius, radius}, camera, {arc.from}};
    oval.add(start, start + arc.sweep);
    return std::move(oval.points);
}

SheetView viewOf(const Sheet& sheet, const MapProjection& projection, const Camera& camera) {
    const Chart& chart = *sheet.region->chart;
    const auto onSheet = [&](Point onMap) { return chart.toSheet(projection.toScene(onMap)); };
    // On the world map, only the sheet's own extent counts, and the chart bends the view's sides.
    const bool isWorld = projection.kind() == MapProjection::Kind::World;
    const Box seen = isWorld ? camera.window().intersection(sheet.region->extent) : camera.window();
    SheetView view;
    constexpr int kProbes = 8;
    for (int i = 0; seen.hasArea() && i < (kProbes + 1) * (kProbes + 1); ++i) {
        const auto [row, column] = std::div(i, kProbes + 1);
        view.window.include(onSheet(
            seen.min + Point{seen.width() * column / kProbes, seen.height() * row / kProbes}));
    }
    if (seen.hasArea()) {
        const Point step =
            onSheet(seen.centre() + Point{0, 1 / camera.scale}) - onSheet(seen.centre());
        view.pixelsPerUnit = step == Point{} ? 0 : 1 / std::hypot(step.x, step.y);
    }
    return view;
}

QRectF crispRect(const Box& box, const Camera& camera) {
    const QRectF exact = camera.toScreen(box.intersection(camera.window(kCutMargin)));
    const auto snap = [&](QPointF point) {
        return QPointF(std::round(point.x() * camera.pixelRatio),
                       std::round(point.y() * camera.pixelRatio)) /
               camera.pixelRatio;
    };
    return {snap(exact.topLeft()), snap(exact.bottomRight())};
}

} // namespace quadcover
