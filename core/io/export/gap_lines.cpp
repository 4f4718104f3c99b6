#include "core/io/export/gap_lines.h"

#include "core/earth/sphere.h"
#include "core/geometry/outline_rings.h"
#include "core/io/export/scene_lines.h"
#include "core/io/geos.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {
namespace {

Ring thinned(const Ring& line, double stray, const Geos& geos) {
    // Douglas and Peucker's time can be quadratic, so it gets a stretch at a time.
    constexpr std::ptrdiff_t kStretch = 256;
    Ring kept{line.front()};
    for (auto first = line.begin(); first + 1 < line.end();) {
        const auto last = first + std::min(kStretch, line.end() - first - 1);
        const Geos::Geometry stretch = geos.line({std::exchange(first, last), last + 1});
        const Ring points =
            geos.pointsOf(geos.own(GEOSSimplify_r(geos.context(), stretch.get(), stray)).get());
        kept.insert(kept.end(), points.begin() + 1, points.end());
    }
    return kept;
}

/// An edge along the antimeridian weaves across it, and would fall into countless lines. Returns
/// whether any of the line lies elsewhere.
bool snapToAntimeridian(Ring& line, double stray) {
    bool leaves = false;
    for (Point& point : line) {
        const bool isOn = (180 - std::abs(point.x)) * std::cos(point.y * kRadiansPerDegree) < stray;
        point.x = isOn ? std::copysign(180.0, point.x) : point.x;
        leaves = leaves || !isOn;
    }
    return leaves;
}

struct LoopChain {
    Ring points;
    bool isCoast = false;
};

/// Each arc, and each run of edges between arcs.
std::vector<LoopChain> chainsOf(const Loop& loop, double tolerance, double largestRadius) {
    std::vector<LoopChain> chains;
    for (std::size_t i = 0; i < loop.size();) {
        const Arc& first = loop[i++];
        const bool isCoast = first.sweep == 0;
        Ring points =
            isCoast ? Ring{first.from, first.to} : flattened(first, tolerance, largestRadius);
        for (; isCoast && i < loop.size() && loop[i].sweep == 0; ++i) {
            points.push_back(loop[i].to);
        }
        points.back() = loop[i % loop.size()].from;
        chains.push_back({std::move(points), isCoast});
    }
    return chains;
}

} // namespace

std::vector<Ring> linesOnEarth(const std::vector<Loop>& loops, const Ground& ground,
                               double tolerance, double bend) {
    const Geos geos;
    const double stray = 3 * ground.edgeError / kRadiansPerDegree;
    std::vector<Ring> lines;
    for (const Loop& loop : loops) {
        for (const auto& [chain, isCoast] :
             chainsOf(loop, tolerance, ground.rings.bounds().longerSide())) {
            for (Ring& line : chainOnEarth(chain, *ground.chart, isCoast ? 1 : bend)) {
                if (snapToAntimeridian(line, stray)) {
                    lines.push_back(isCoast ? thinned(line, stray, geos) : line);
                }
            }
        }
    }
    return lines;
}

} // namespace quadcover
