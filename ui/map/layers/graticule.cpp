#include "ui/map/layers/graticule.h"

#include "ui/style/readouts.h"

namespace quadcover {
namespace {

constexpr int kMostLines = 400;

double degreeStep(double least) {
    for (const double step : {15, 30, 45}) {
        if (least > 10 && least <= step) {
            return step;
        }
    }
    return least > 10 ? 90 : roundStep(least);
}

/// Where a line first crosses the level `across` = `level`, along the other coordinate.
std::optional<double> crossingOf(const QPolygonF& line, qreal (QPointF::*across)() const,
                                 qreal (QPointF::*along)() const, double level, double length) {
    for (qsizetype i = 1; i < line.size(); ++i) {
        const double before = (line[i - 1].*across)() - level;
        const double after = (line[i].*across)() - level;
        const double position =
            ((line[i - 1] + before / (before - after) * (line[i] - line[i - 1])).*along)();
        if (before * after <= 0 && position >= 0 && position <= length) {
            return position;
        }
    }
    return std::nullopt;
}

} // namespace

Box visibleDegrees(const MapProjection& projection, const Camera& camera) {
    if (projection.kind() == MapProjection::Kind::World) {
        return camera.window().intersection(Box::world());
    }
    const Point centre = projection.toScene(camera.centre);
    Box range;
    constexpr int kProbes = 8;
    for (int i = 0; i <= kProbes; ++i) {
        for (int j = 0; j <= kProbes; ++j) {
            const QPointF probe(1.0 * camera.size.width() * i / kProbes,
                                1.0 * camera.size.height() * j / kProbes);
            range.include(projection.beside(projection.toScene(camera.toMap(probe)), centre));
        }
    }
    const Point slack = 0.05 * (range.max - range.min);
    range = {range.min - slack, range.max + slack};
    for (const double pole : {-90, 90}) {
        if (camera.window().contains(projection.toMap({0, pole}))) {
            range.include(Box{{centre.x - 180, pole}, {centre.x + 180, pole}});
        }
    }
    return range.intersection(Box::world().relativeTo({-centre.x, 0}));
}

double kilometresNorthPerUnit(const MapProjection& projection, Point onMap) {
    return projection.kind() == MapProjection::Kind::World ? kKilometresPerDegree
                                                           : projection.trueScale(onMap);
}

double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
}

double snapped(double value, double step) {
    const double count = std::round(value / step);
    return (step < 1 ? count / std::round(1 / step) : count * step) + 0.0;
}

Graticule::Graticule(const MapProjection& projection, const Camera& camera, double spacing)
    : projection_(projection), camera_(camera),
      range_(projection.isEarth() ? visibleDegrees(projection, camera) : camera.window()) {
    const double least = spacing / camera.scale;
    if (projection.kind() == MapProjection::Kind::Chart) {
        const double degrees = least * projection.trueScale(camera.centre) / kKilometresPerDegree;
        const double narrowing = std::cos(projection.toScene(camera.centre).y * kRadiansPerDegree);
        const double across =
            range_.width() > 300 ? 30 : std::max(degrees / narrowing, range_.width() / 30);
        step_ = {degreeStep(across), degreeStep(std::max(degrees, range_.height() / 30))};
    } else {
        step_.x = step_.y = projection.isEarth() ? degreeStep(least) : roundStep(least);
    }
}

std::vector<Graticule::Line> Graticule::lines() const {
    std::vector<Line> lines;
    for (const auto& [axis, along] :
         {std::pair(Qt::Horizontal, &Point::x), std::pair(Qt::Vertical, &Point::y)}) {
        const double first = std::ceil(range_.min.*along / step_.*along);

        for (int i = 0; i < kMostLines && (first + i) * step_.*along <= range_.max.*along; ++i) {
            lines.push_back(lineAt(axis, (first + i) * step_.*along));
        }
    }
    return lines;
}

QList<QLineF> Graticule::crosses(double arm) const {
    QList<QLineF> arms;
    const auto first = [&](double Point::* axis) {
        return std::ceil(range_.min.*axis / step_.*axis);
    };
    const auto onScreen = [&](Point point) {
        return camera_.toScreen(
            projection_.kind() == MapProjection::Kind::Chart ? projection_.toMap(point) : point);
    };
    for (int row = 0; row < kMostLines && (first(&Point::y) + row) * step_.y <= range_.max.y;
         ++row) {
        for (int column = 0;
             column < kMostLines && (first(&Point::x) + column) * step_.x <= range_.max.x;
             ++column) {
            const Point crossing{(first(&Point::x) + column) * step_.x,
                                 (first(&Point::y) + row) * step_.y};
            const QPointF centre = onScreen(crossing);
            const QLineF east(centre, onScreen(crossing + Point{step_.x / 16, 0}));
            if (camera_.screen().contains(centre) && east.length() > arm / 4) {
                const QPointF along = arm * (east.p2() - centre) / east.length();
                const QPointF across(-along.y(), along.x());
                arms << QLineF(centre - along, centre + along)
                     << QLineF(centre - across, centre + across);
            }
        }
    }
    return arms;
}

Graticule::Line Graticule::lineAt(Qt::Orientation axis, double value) const {
    const bool isMeridian = axis == Qt::Horizontal;
    const bool isCurved = projection_.kind() == MapProjection::Kind::Chart;
    Line line{
        axis,
        Readouts::coordinate(value, isMeridian ? step_.x : step_.y, projection_.isEarth(), axis),
        {}};
    const int steps = isCurved ? 16 + static_cast<int>(range_.longerSide() / 2) : 1;
    for (int i = 0; i <= steps; ++i) {
        const Point sweep = range_.min + 1.0 * i / steps * (range_.max - range_.min);
        const Point point = isMeridian ? Point{value, sweep.y} : Point{sweep.x, value};
        const QPointF place = camera_.toScreen(isCurved ? projection_.toMap(point) : point);
        // Near the chart's antipode a line runs off beyond what a painter can take.
        if (place.manhattanLength() < 1e6) {
            line.points.push_back(place);
        }
    }
    const QSize size = camera_.size;
    if (!isCurved && !line.points.isEmpty()) {
        line.edgePosition = isMeridian ? line.points.front().x() : line.points.front().y();
    } else {
        line.edgePosition =
            isMeridian
                ? crossingOf(line.points, &QPointF::y, &QPointF::x, size.height(), size.width())
                : crossingOf(line.points, &QPointF::x, &QPointF::y, 0, size.height());
    }
    return line;
}

} // namespace quadcover
