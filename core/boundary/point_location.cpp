#include "core/boundary/point_location.h"

#include "core/index/box_index.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numbers>
#include <utility>

namespace quadcover {
namespace {

/// A y-monotone part of an arc. A horizontal line crosses it if low.y <= y < high.y.
struct MonotoneArc {
    Point low;
    Point high;
    /// The radius is zero for a segment, and negative for the left half of a circle.
    Disk circle;

    [[nodiscard]] double xAt(double y) const {
        if (circle.radius == 0) {
            return low.x + (y - low.y) / (high.y - low.y) * (high.x - low.x);
        }
        const double rise = y - circle.centre.y;
        return circle.centre.x + std::copysign(std::sqrt(std::max(0.0, (circle.radius - rise) *
                                                                           (circle.radius + rise))),
                                               circle.radius);
    }
};

void addMonotoneArcs(const Arc& arc, std::vector<MonotoneArc>& parts) {
    const auto add = [&](Point from, Point to, const Disk& circle) {
        parts.push_back(from.y < to.y ? MonotoneArc{from, to, circle}
                                      : MonotoneArc{to, from, circle});
    };
    if (arc.isStraight()) {
        add(arc.from, arc.to, {});
        return;
    }
    const double radius = arc.radius();
    // In half turns from the bottom of the circle, so that its right half is the even ones.
    const double start =
        std::atan2(arc.from.y - arc.centre.y, arc.from.x - arc.centre.x) / std::numbers::pi + 0.5;
    const double end = start + arc.sweep / std::numbers::pi;
    const int step = arc.sweep > 0 ? 1 : -1;
    Point from = arc.from;
    for (int half = static_cast<int>(std::floor(start));; half += step) {
        const int limit = std::max(half, half + step);
        const bool isLast = step > 0 ? end <= limit : end >= limit;
        const Point to = isLast ? arc.to : arc.centre + Point{0, limit % 2 == 0 ? -radius : radius};
        add(std::exchange(from, to), to, {arc.centre, half % 2 == 0 ? radius : -radius});
        if (isLast) {
            return;
        }
    }
}

std::vector<MonotoneArc> monotoneArcsOf(const Loop& loop) {
    std::vector<MonotoneArc> parts;
    for (const Arc& arc : loop) {
        addMonotoneArcs(arc, parts);
    }
    return parts;
}

/// Ray casting for many points at once, which are in ascending order of y.
std::vector<std::uint8_t> areInside(std::span<const Point> points, const Loop& loop) {
    std::vector<std::uint8_t> inside(points.size());
    for (const MonotoneArc& part : monotoneArcsOf(loop)) {
        const double side = part.circle.centre.x + part.circle.radius;
        const bool bulges = part.circle.radius != 0 && part.low.y < part.circle.centre.y &&
                            part.circle.centre.y < part.high.y;
        const auto [left, right] =
            std::minmax({part.low.x, part.high.x, bulges ? side : part.low.x});
        for (auto i = static_cast<std::size_t>(
                 std::ranges::lower_bound(points, part.low.y, {}, &Point::y) - points.begin());
             i < points.size() && points[i].y < part.high.y; ++i) {
            const auto [x, y] = points[i];
            inside[i] ^=
                static_cast<std::uint8_t>(x > left && x < right ? x > part.xAt(y) : x >= right);
        }
    }
    return inside;
}

} // namespace

std::vector<std::size_t> firstLoopsAround(std::span<const Point> points,
                                          std::span<const Loop* const> loops, Job& job) {
    std::vector<Box> boxes;
    std::ranges::transform(points, std::back_inserter(boxes),
                           [](Point point) { return Box{point, point}; });
    const BoxIndex index(boxes);
    std::vector<std::size_t> found(points.size(), kNoLoop);
    for (std::size_t loop = 0; loop < loops.size() && !points.empty(); ++loop) {
        job.checkpoint();
        Box bounds;
        std::ranges::for_each(*loops[loop], [&](const Arc& arc) { bounds.include(arc.bounds()); });
        std::vector<std::size_t> open = index.meeting(bounds);
        std::erase_if(open, [&](std::size_t i) { return found[i] != kNoLoop; });
        if (open.empty()) {
            continue;
        }
        std::ranges::sort(open, {}, [&](std::size_t i) { return points[i].y; });
        std::vector<Point> sorted;
        std::ranges::transform(open, std::back_inserter(sorted),
                               [&](std::size_t i) { return points[i]; });
        const std::vector<std::uint8_t> inside = areInside(sorted, *loops[loop]);
        for (std::size_t i = 0; i < open.size(); ++i) {
            found[open[i]] = inside[i] != 0 ? loop : kNoLoop;
        }
    }
    return found;
}

Point interiorPoint(std::span<const Loop* const> loops) {
    std::vector<MonotoneArc> parts = monotoneArcsOf(*loops.front());
    const double bottom =
        std::ranges::min(parts, {}, [](const MonotoneArc& part) { return part.low.y; }).low.y;
    const double top =
        std::ranges::max(parts, {}, [](const MonotoneArc& part) { return part.high.y; }).high.y;
    for (const Loop* loop : loops.subspan(1)) {
        std::ranges::for_each(*loop, [&](const Arc& arc) { addMonotoneArcs(arc, parts); });
    }
    Point best = loops.front()->front().from;
    double widest = 0;
    std::vector<double> crossings;
    for (const double fraction : std::span(kOffLatticeFractions).subspan<1, 3>()) {
        const double y = bottom + fraction * (top - bottom);
        crossings.clear();
        for (const MonotoneArc& part : parts) {
            if (part.low.y <= y && y < part.high.y) {
                crossings.push_back(part.xAt(y));
            }
        }
        std::ranges::sort(crossings);
        for (std::size_t i = 1; i < crossings.size(); i += 2) {
            if (crossings[i] - crossings[i - 1] > widest) {
                widest = crossings[i] - crossings[i - 1];
                best = {(crossings[i - 1] + crossings[i]) / 2, y};
            }
        }
    }
    return best;
}

} // namespace quadcover
