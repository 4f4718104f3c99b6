#include "core/io/regions/antimeridian.h"

#include "core/geometry/rings.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {

bool spansTheMap(Point start, Point end) {
    return std::abs(end.x - start.x) > 180 && std::abs(end.x - start.x) < 359.999;
}

bool jumpsTheSeam(const Ring& ring) {
    int jumps = 0;
    bool isNearlyWhole = false;
    bool isDetailed = ring.size() >= 8;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto at = [&](std::size_t offset) { return ring[(i + offset) % ring.size()]; };
        const double span = std::abs(at(2).x - at(1).x);
        const bool isAlongFrame = span >= 359.999 && (std::abs(at(1).y) == 90 ||
                                                      (at(0).x == at(1).x && at(3).x == at(2).x));
        if (span > 180 && !isAlongFrame) {
            ++jumps;
            isNearlyWhole = isNearlyWhole || (span > 345 && span < 359.999);
        } else {
            isDetailed = isDetailed && (span < 20 || isAlongFrame);
        }
    }
    return jumps > 0 && (isNearlyWhole || isDetailed);
}

void unwrap(Ring& ring, std::optional<double> enclosedPole) {
    for (std::size_t i = 1; i < ring.size(); ++i) {
        ring[i].x -= 360 * std::round((ring[i].x - ring[i - 1].x) / 360);
    }
    const double turn = 360 * std::round((ring.back().x - ring.front().x) / 360);
    if (turn != 0) {
        // The cut to the pole starts at the vertex nearest to it, and so crosses no edge.
        const Box bounds = boundsOf(ring);
        const double pole = enclosedPole.value_or(bounds.centre().y < 0 ? -90 : 90);
        const auto nearest =
            std::ranges::min_element(ring, {}, [pole](Point p) { return std::abs(pole - p.y); });
        std::for_each(ring.begin(), nearest, [turn](Point& p) { p.x += turn; });
        std::ranges::rotate(ring, nearest);
        const Point start = ring.front();
        ring.insert(ring.end(),
                    {{start.x + turn, start.y}, {start.x + turn, pole}, {start.x, pole}});
    }
    const double shift = 360 * std::round(boundsOf(ring).centre().x / 360);
    std::ranges::for_each(ring, [shift](Point& p) { p.x -= shift; });
}

void alignHoles(Polygon& polygon) {
    const Box outline = boundsOf(polygon.outline);
    for (const Ring& hole : std::exchange(polygon.holes, {})) {
        const std::size_t before = polygon.holes.size();
        for (const double shift : {0, -360, 360}) {
            if (outline.intersection(boundsOf(hole).relativeTo({-shift, 0})).hasArea()) {
                std::ranges::for_each(polygon.holes.emplace_back(hole),
                                      [shift](Point& p) { p.x += shift; });
            }
        }
        // One that lies outside is left for the repair to report.
        polygon.holes.insert(polygon.holes.end(), polygon.holes.size() == before ? 1 : 0, hole);
    }
}

void addCutAtSeam(const Ring& line, std::vector<Ring>& lines) {
    lines.push_back({line.front()});
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (const Point from = line[i - 1]; std::abs(line[i].x - from.x) > 180) {
            const double side = std::copysign(180, from.x);
            const double run = line[i].x + 2 * side - from.x;
            const double y =
                run == 0 ? from.y : from.y + (side - from.x) / run * (line[i].y - from.y);
            lines.back().push_back({side, y});
            lines.push_back({{-side, y}});
        }
        lines.back().push_back(line[i]);
    }
}

bool hasLongEdge(const Ring& ring) {
    bool found = false;
    forEachEdge(ring, [&](Point from, Point to) {
        found = found || (std::abs(to.x - from.x) > 270 && std::abs(to.x - from.x) < 359.999);
    });
    return found;
}

} // namespace quadcover
