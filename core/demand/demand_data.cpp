#include "core/demand/demand_data.h"

#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "core/demand/polygon_field.h"
#include "core/surface/earth/earth_measure.h"
#include "core/surface/scene_limits.h"
#include "quadcover/errors.h"

#include <utility>

namespace quadcover {

namespace {

/// Returns the value, with zero for NaN.
double checkedValue(double value, const Message& where, std::size_t position) {
    if (value < 0 || value > kLargestLength) {
        throw InputError(
            Message::tr(
                "%1 of the demand has the value %2; a value must be a finite number, zero or more")
                .with(where.with(position + 1), value));
    }
    return std::isnan(value) ? 0 : value;
}

/// Edges that are straight in degrees are curved on the equal-area map.
Ring equalAreaRing(const Ring& lonLat) {
    Ring ring;
    if (lonLat.size() < 3) {
        return ring;
    }
    constexpr double kRelativeStray = 1e-6;
    const Box bounds = boundsOf(lonLat);
    const double allowed =
        kRelativeStray * (onEqualAreaMap(bounds.max).y - onEqualAreaMap(bounds.min).y);
    forEachEdge(lonLat, [&](Point from, Point to) {
        // y = R sin β, so a chord strays by at most R (Δφ)² / 8.
        const double rise = std::abs(to.y - from.y);
        const double sag =
            from.x == to.x ? 0 : equalAreaDegree() * kRadiansPerDegree * rise * rise / 8;
        const int steps =
            sag > allowed / 4 && allowed > 0
                ? static_cast<int>(std::min(std::ceil(std::sqrt(sag / (3 * allowed))), 1e3))
                : 0;
        const auto at = [&](double step) {
            return onEqualAreaMap(from + step / steps * (to - from));
        };
        for (int i = 0; i < steps; ++i) {
            // A triangle of 4/3 the height has the area of the parabola.
            const Point middle = at(i + 0.5);
            ring.push_back(middle + 1.0 / 3 * (middle - midpoint(at(i), at(i + 1))));
            ring.insert(ring.end(), i + 1 < steps ? 1 : 0, at(i + 1));
        }
        ring.push_back(onEqualAreaMap(to));
    });
    return ring;
}

Region equalAreaShape(Region shape) {
    for (Polygon& part : shape) {
        part.outline = equalAreaRing(part.outline);
        std::ranges::for_each(part.holes, [](Ring& hole) { hole = equalAreaRing(hole); });
    }
    return shape;
}

void checkShape(const DemandRaster& raster, bool isInDegrees) {
    const std::size_t rows = raster.columns > 0 ? raster.values.size() / raster.columns : 0;
    if (rows == 0 || rows * raster.columns != raster.values.size()) {
        throw InputError(
            Message::tr("the demand has %1 values in %2 columns; give one or more whole rows")
                .with(raster.values.size(), raster.columns));
    }
    const Point size{static_cast<double>(raster.columns) * raster.step.x,
                     static_cast<double>(rows) * raster.step.y};
    Box centres{raster.corner + 0.5 * raster.step, raster.corner + 0.5 * raster.step};
    centres.include(raster.corner + size - 0.5 * raster.step);
    const Box limits =
        isInDegrees ? Box{{-540, -90.001}, {540, 90.001}} : Box::around({}, kLargestLength);
    const bool isPlaced = limits.contains(centres.min) && limits.contains(centres.max) &&
                          (!isInDegrees || std::abs(size.x) < 360.001);
    if (!isPlaced || raster.corner.x + raster.step.x == raster.corner.x ||
        raster.corner.y + raster.step.y == raster.corner.y) {
        throw InputError(
            Message::tr("the demand's raster runs from %1 to %2; its pixels need a size, and on "
                        "the earth it must be in degrees and go round at most once")
                .with(raster.corner, raster.corner + size));
    }
}

/// Turns it over, in place, until both steps are positive.
void makeAscending(DemandRaster& raster) {
    const std::size_t rows = raster.values.size() / raster.columns;
    if (raster.step.y < 0) {
        std::ranges::reverse(raster.values);
        raster.corner = raster.corner + Point{static_cast<double>(raster.columns) * raster.step.x,
                                              static_cast<double>(rows) * raster.step.y};
        raster.step = -1 * raster.step;
    }
    if (raster.step.x < 0) {
        for (std::size_t row = 0; row < rows; ++row) {
            std::ranges::reverse(
                std::span(raster.values).subspan(row * raster.columns, raster.columns));
        }
        raster.corner.x += static_cast<double>(raster.columns) * raster.step.x;
        raster.step.x = -raster.step.x;
    }
}

} // namespace

Point onEqualAreaMap(Point lonLat) {
    return {lonLat.x * equalAreaDegree(),
            toEqualArea(toSphere({0, std::clamp(lonLat.y, -90.0, 90.0)})).y};
}

double arealScaleOf(const RasterProjection& projection, Point place, Surface surface) {
    const bool isEarth = surface == Surface::Earth;
    // About ten metres, and away from the sides of the window.
    const double step = isEarth ? 1e-4 : 1;
    const Point middle = projection.window.centre();
    const Point far = place + (isEarth ? Point{std::copysign(step, middle.x - place.x),
                                               std::copysign(step, middle.y - place.y)}
                                       : Point{step, step});
    const Point start = projection.toRaster(place);
    const Point sides = isEarth ? onEqualAreaMap(far) - onEqualAreaMap(place) : far - place;
    return cross(projection.toRaster({far.x, place.y}) - start,
                 projection.toRaster({place.x, far.y}) - start) /
           (sides.x * sides.y);
}

DemandData::DemandData(Surface surface, std::vector<RasterTile> tiles)
    : kind_(Kind::Raster), surface_(surface) {
    for (RasterTile& tile : tiles) {
        addTile(std::move(tile));
    }
}

DemandMap& DemandData::ownMap(Point origin) {
    const auto found =
        std::ranges::find_if(maps_, [](const DemandMap& map) { return !map.projection; });
    return found != maps_.end() ? *found
                                : maps_.emplace_back(DemandMap{
                                      .origin = surface_ == Surface::Plane ? origin : Point()});
}

void DemandData::addTile(RasterTile tile) {
    DemandRaster& raster = tile.raster;
    const bool isInDegrees = surface_ == Surface::Earth && !tile.projection;
    checkShape(raster, isInDegrees);
    const Message where = Message::tr("pixel %1");
    for (std::size_t i = 0; i < raster.values.size(); ++i) {
        raster.values[i] = checkedValue(raster.values[i], where, i);
    }
    makeAscending(raster);
    DemandMap& map = tile.projection ? maps_.emplace_back(DemandMap{.projection = tile.projection})
                                     : ownMap(raster.corner);
    const auto lines = [&](double Point::* axis, std::size_t count) {
        std::vector<double> found;
        for (std::size_t i = 0; i <= count; ++i) {
            const Point place = (raster.corner - map.origin) + static_cast<double>(i) * raster.step;
            found.push_back((isInDegrees ? onEqualAreaMap(place) : place).*axis);
        }
        return found;
    };
    std::vector<double> xs = lines(&Point::x, raster.columns);
    std::vector<double> ys = lines(&Point::y, raster.values.size() / raster.columns);
    CompensatedSum total;
    for (std::size_t row = 0; row + 1 < ys.size(); ++row) {
        const double area = (xs[1] - xs[0]) * (ys[row + 1] - ys[row]);
        // A row beyond a pole has no place.
        const double factor = raster.isDensity || area == 0 ? area : 1;
        for (double& value :
             std::span(raster.values).subspan(row * raster.columns, raster.columns)) {
            total.add(value *= factor);
        }
    }
    total_ += total.value();
    raster.isDensity = false;
    const auto field = std::make_shared<const RasterField>(std::move(xs), std::move(ys),
                                                           std::exchange(raster.values, {}));
    map.fields.push_back(field);
    tiles_.push_back({std::move(tile), field});
}

DemandData::DemandData(Surface surface, std::vector<DemandPolygon> polygons)
    : kind_(Kind::Polygons), surface_(surface), polygons_(std::move(polygons)) {
    std::vector<PolygonField::Shape> shapes;
    for (std::size_t i = 0; DemandPolygon & polygon : polygons_) {
        polygon.value = checkedValue(polygon.value, Message::tr("polygon %1"), i++);
        const Box bounds = checkRegion(polygon.shape, surface);
        if (polygon.value == 0) {
            continue;
        }
        RingSet rings = surface == Surface::Earth
                            ? RingSet(equalAreaShape(polygon.shape))
                            : RingSet(polygon.shape, ownMap(bounds.min).origin);
        if (!bounds.hasArea() || rings.givenArea() <= 0) {
            throw InputError(Message::tr("polygon %1 of the demand has a value but no area; make "
                                         "it a point, or leave it out")
                                 .with(i));
        }
        const double density = polygon.value / rings.givenArea();
        shapes.push_back({std::move(rings), density});
        total_ += polygon.value;
    }
    if (!shapes.empty()) {
        ownMap({}).fields.push_back(std::make_shared<PolygonField>(shapes));
    }
}

DemandData::DemandData(Surface surface, std::vector<DemandPoint> points)
    : kind_(Kind::Points), surface_(surface), points_(std::move(points)) {
    const Message where = Message::tr("point %1");
    for (std::size_t i = 0; i < points_.size(); ++i) {
        total_ += points_[i].value = checkedValue(points_[i].value, where, i);
        if (!isOnSurface(points_[i].place, surface)) {
            throw InputError(Message::tr("point %1 of the demand is at %2; %3")
                                 .with(i + 1, points_[i].place, adviceOnPlaces(surface)));
        }
    }
    std::ranges::stable_sort(points_, {}, [](const DemandPoint& point) { return point.place.y; });
}

double DemandData::densityAt(Point place, const DemandMap& map) const {
    const bool isEarth = surface_ == Surface::Earth;
    if (const std::optional<RasterProjection>& projection = map.projection) {
        const double middle = projection->window.centre().x;
        place.x = isEarth ? middle + std::remainder(place.x - middle, 360) : place.x;
        const double density = !isEarth || projection->window.contains(place)
                                   ? map.fields.front()->densityAt(projection->toRaster(place))
                                   : 0;
        return density > 0 ? density * std::abs(arealScaleOf(*projection, place, surface_)) : 0;
    }
    return densityOn(map, isEarth ? onEqualAreaMap(place) : place - map.origin);
}

double DemandData::densityOn(const DemandMap& map, Point onMap) const {
    const double turn = surface_ == Surface::Earth && !map.projection ? 360 * equalAreaDegree() : 0;
    double density = 0;
    for (const auto& field : map.fields) {
        const double east = onMap.x - field->bounds().centre().x;
        density += field->densityAt(
            {onMap.x - (turn > 0 && std::abs(east) > turn / 2 ? turn * std::round(east / turn) : 0),
             onMap.y});
    }
    return density;
}

double DemandData::densityAt(Point place) const {
    double density = 0;
    for (const DemandMap& map : maps_) {
        density += densityAt(place, map);
    }
    return density;
}

Demand DemandData::share() && {
    Demand demand;
    demand.data_ = std::make_shared<DemandData>(std::move(*this));
    return demand;
}

Demand::Demand(Surface surface, DemandRaster raster) {
    std::vector<RasterTile> tiles;
    tiles.push_back({std::move(raster)});
    data_ = std::make_shared<DemandData>(surface, std::move(tiles));
}

Demand::Demand(Surface surface, std::vector<DemandPolygon> polygons)
    : data_(std::make_shared<DemandData>(surface, std::move(polygons))) {}

Demand::Demand(Surface surface, std::vector<DemandPoint> points)
    : data_(std::make_shared<DemandData>(surface, std::move(points))) {}

} // namespace quadcover
