#include "ui/map/layers/world_on_map.h"

#include "ui/map/layers/graticule.h"

namespace quadcover {

namespace {

/// The data's own grid, in degrees.
constexpr double kFinestStep = 0x1p-9;

/// A longer edge, in degrees, would show that it should be a curve on a chart.
constexpr double kLongestEdge = 0.5;

bool meetsAtSomeTurn(const Box& lonLat, const Box& other) {
    return lonLat.relativeTo({360 * std::floor((lonLat.max.x - other.min.x) / 360), 0})
        .meets(other);
}

} // namespace

void WorldOnMap::setView(const MapProjection& projection, const Camera& camera) {
    if (std::exchange(projection_, projection) != projection) {
        details_.clear();
    }
    if (borderBounds_.empty()) {
        for (const Ring& border : builtInWorld().borders) {
            borderBounds_.push_back(boundsOf(border));
        }
        for (const Polygon& lake : builtInWorld().lakes) {
            lakeBounds_.push_back(boundsOf(lake.outline));
        }
    }
    seen_ = visibleDegrees(projection, camera);
    const double degreesPerPixel = kilometresNorthPerUnit(projection, camera.centre) /
                                   kKilometresPerDegree / (camera.scale * camera.pixelRatio);
    step_ = std::max(kFinestStep, std::ldexp(2.0, std::ilogb(degreesPerPixel)));
}

bool WorldOnMap::mayShow(const Box& lonLat) const {
    return meetsAtSomeTurn(lonLat, seen_);
}

Ring WorldOnMap::projected(std::span<const Point> lonLat, bool isClosed) const {
    const bool isChart = projection_.kind() == MapProjection::Kind::Chart;
    Ring points;
    Point kept = isClosed ? lonLat.back() : lonLat.front();
    for (std::size_t i = 0; i < lonLat.size(); ++i) {
        const Point edge = lonLat[i] - kept;
        const double length = std::max(std::abs(edge.x), std::abs(edge.y));
        if (length < step_ && i > 0 && i + 1 < lonLat.size()) {
            continue;
        }
        const int parts =
            isChart ? 1 + static_cast<int>(length / std::max(kLongestEdge, 4 * step_)) : 1;
        for (int part = 1; part <= parts; ++part) {
            const Point point = kept + 1.0 * part / parts * edge;
            points.push_back(isChart ? projection_.toMap(point) : point);
        }
        kept = lonLat[i];
    }
    return points;
}

const RingSet& WorldOnMap::area(std::span<const Polygon> polygons, bool isLand) {
    const auto [entry, isNew] = details_[step_].areas.try_emplace(polygons.data());
    RingSet& rings = entry->second;
    if (!isNew) {
        return rings;
    }
    const RingSet oriented(Region(polygons.begin(), polygons.end()));
    const std::optional<Point> centre = projection_.chartCentre();
    for (const RingView& ring : oriented.views()) {
        Ring points = projected(ring.points, true);
        if (!isLand) {
            std::ranges::reverse(points);
        }
        if (!centre) {
            projection_.addRing(points, rings);
            continue;
        }
        // A ring round the chart's antipode turns inside out: it bounds all of the map but a hole.
        const bool isOutline = (signedArea(ring.points) > 0) == isLand;
        if (meetsAtSomeTurn(ring.bounds, Box::around({centre->x + 180, -centre->y}, 0.01)) &&
            (signedArea(points) > 0) != isOutline) {
            Ring frame = ringAround(Box::around({}, 1e6));
            rings.add(isOutline ? frame : Ring(frame.rbegin(), frame.rend()));
        }
        rings.add(std::move(points));
    }
    return rings;
}

std::vector<WorldOnMap::CountryShape> WorldOnMap::countries() {
    std::vector<CountryShape> shapes;
    for (const Country& country : builtInWorld().countries) {
        if (mayShow(country.bounds)) {
            shapes.push_back({&country, &landOf(country)});
        }
    }
    return shapes;
}

std::vector<const RingSet*> WorldOnMap::lakes() {
    std::vector<const RingSet*> shapes;
    for (std::size_t i = 0; i < lakeBounds_.size(); ++i) {
        if (mayShow(lakeBounds_[i])) {
            shapes.push_back(&area(std::span(builtInWorld().lakes).subspan(i, 1), false));
        }
    }
    return shapes;
}

std::vector<const Ring*> WorldOnMap::borders() {
    std::vector<const Ring*> lines;
    for (std::size_t i = 0; i < borderBounds_.size(); ++i) {
        if (mayShow(borderBounds_[i])) {
            const Ring& border = builtInWorld().borders[i];
            Ring& line = details_[step_].lines[&border];
            if (line.empty()) {
                line = projected(border, false);
            }
            lines.push_back(&line);
        }
    }
    return lines;
}

} // namespace quadcover
