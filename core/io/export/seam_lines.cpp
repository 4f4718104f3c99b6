#include "core/io/export/seam_lines.h"

#include "core/geometry/flatten.h"
#include "core/io/export/scene_lines.h"
#include "core/io/shapes/geos.h"
#include "core/surface/earth/sphere.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {
namespace {

/// Moves points onto the meridians and parallels that a sheet was cut along, and onto the
/// antimeridian. The chart's edges weave about those, which would leave cracks between the sheets.
struct Seams {
    Box extent;
    /// In degrees.
    double stray = 0;

    [[nodiscard]] Point snapped(Point point) const {
        const double narrowing = std::cos(point.y * kRadiansPerDegree);
        const auto isNear = [&](double meridian) {
            return std::abs(point.x - meridian) * narrowing < stray;
        };
        for (const double meridian :
             {std::remainder(extent.min.x, 360), std::remainder(extent.max.x, 360),
              std::copysign(180.0, point.x)}) {
            point.x = isNear(meridian) ? meridian : point.x;
        }
        for (const double parallel : {extent.min.y, extent.max.y}) {
            point.y = std::abs(point.y - parallel) < stray ? parallel : point.y;
        }
        return point;
    }
};

/// Whether a run along a meridian or a parallel begins or ends at `point`.
bool endsRun(Point before, Point point, Point after) {
    return (before.x == point.x) != (point.x == after.x) ||
           (before.y == point.y) != (point.y == after.y);
}

/// The ends of runs along seams stay, so that both sides of a seam keep to it.
Ring thinned(const Ring& line, double stray, const Geos& geos) {
    // Douglas and Peucker's time can be quadratic, so it gets a stretch at a time.
    constexpr std::ptrdiff_t kStretch = 256;
    Ring kept{line.front()};
    for (auto first = line.begin(); first + 1 < line.end();) {
        auto last = first + 1;
        while (last + 1 < line.end() && last - first < kStretch &&
               !endsRun(last[-1], *last, last[1])) {
            ++last;
        }
        const Geos::Geometry stretch = geos.line({std::exchange(first, last), last + 1});
        const Ring points =
            geos.pointsOf(geos.own(GEOSSimplify_r(geos.context(), stretch.get(), stray)).get());
        kept.insert(kept.end(), points.begin() + 1, points.end());
    }
    return kept;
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
        const bool isCoast = first.isStraight();
        Ring points =
            isCoast ? Ring{first.from, first.to} : flattened(first, tolerance, largestRadius);
        for (; isCoast && i < loop.size() && loop[i].isStraight(); ++i) {
            points.push_back(loop[i].to);
        }

        chains.push_back({std::move(points), isCoast});
    }
    return chains;
}

} // namespace

std::vector<Ring> linesOnEarth(const Loop& loop, const SheetRegion& region, double tolerance,
                               double bend) {
    const Geos geos;
    const Seams seams{region.extent, 3 * region.edgeError / kRadiansPerDegree};
    std::vector<Ring> lines;

    for (const auto& [chain, isCoast] :
         chainsOf(loop, tolerance, region.rings.bounds().longerSide())) {
        for (Ring& line : chainOnEarth(chain, *region.chart, isCoast ? 1 : bend)) {
            std::ranges::for_each(line, [&](Point& point) { point = seams.snapped(point); });
            // An edge along the antimeridian falls into countless lines, none of them needed.
            if (std::ranges::any_of(line, [](Point point) { return std::abs(point.x) != 180; })) {
                lines.push_back(isCoast ? thinned(line, seams.stray, geos) : line);
            }
        }
    }
    return lines;
}

} // namespace quadcover
