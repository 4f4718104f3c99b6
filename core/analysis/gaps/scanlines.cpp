#include "core/analysis/gaps/scanlines.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <utility>

namespace quadcover {

double Scanlines::Flank::xAt(double y) const {
    if (circle.radius == 0) {
        return low.x + (y - low.y) / (high.y - low.y) * (high.x - low.x);
    }
    const double rise = y - circle.centre.y;
    return circle.centre.x +
           std::copysign(std::sqrt(std::max(0.0, (circle.radius - rise) * (circle.radius + rise))),
                         circle.radius);
}

void Scanlines::addFlank(Point from, Point to, const Disk& circle, std::size_t number) {
    if (const bool falls = to.y < from.y; to.y != from.y) {
        waiting_.push_back({falls ? to : from, falls ? from : to, circle, number, falls});
    }
}

void Scanlines::addArc(const Arc& arc, std::size_t number) {
    const Point spoke = arc.from - arc.centre;
    const double radius = std::hypot(spoke.x, spoke.y);
    // In half turns from the bottom of the circle, so that its right half is the even ones.
    const double start = std::atan2(spoke.y, spoke.x) / std::numbers::pi + 0.5;
    const double end = start + arc.sweep / std::numbers::pi;
    const int step = arc.sweep > 0 ? 1 : -1;
    Point from = arc.from;
    for (int half = static_cast<int>(std::floor(start));; half += step) {
        const int edge = std::max(half, half + step);
        const bool isLast = step > 0 ? end <= edge : end >= edge;
        const Point to = isLast ? arc.to : arc.centre + Point{0, edge % 2 == 0 ? -radius : radius};
        addFlank(std::exchange(from, to), to, {arc.centre, half % 2 == 0 ? radius : -radius},
                 number);
        if (isLast) {
            return;
        }
    }
}

std::pair<double, double> Scanlines::add(const Loop& loop, std::size_t number) {
    const std::size_t first = waiting_.size();
    const Outline outline = outlineOf(loop);
    for (const auto& [from, to] : outline.segments) {
        addFlank(from, to, {}, number);
    }
    for (const Arc& arc : outline.arcs) {
        addArc(arc, number);
    }
    std::pair range(loop.front().from.y, loop.front().from.y);
    for (const Flank& flank : std::span(waiting_).subspan(first)) {
        range = {std::min(range.first, flank.low.y), std::max(range.second, flank.high.y)};
    }
    return range;
}

std::vector<Scanlines::Span> Scanlines::spansAt(double y) {
    if (!std::exchange(isSorted_, true)) {
        std::ranges::sort(waiting_, {}, [](const Flank& flank) { return -flank.low.y; });
    }
    for (; !waiting_.empty() && waiting_.back().low.y <= y; waiting_.pop_back()) {
        active_.push_back(waiting_.back());
    }
    std::erase_if(active_, [y](const Flank& flank) { return flank.high.y <= y; });
    std::vector<std::tuple<double, bool, std::size_t>> crossings;
    crossings.reserve(active_.size());
    for (const Flank& flank : active_) {
        crossings.emplace_back(flank.xAt(y), flank.falls, flank.loop);
    }
    std::ranges::sort(crossings);
    std::vector<Span> spans;
    int depth = 0;
    for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
        const auto [x, falls, loop] = crossings[i];
        depth += falls ? 1 : -1;
        if (depth > 0) {
            spans.push_back(
                {x, std::get<0>(crossings[i + 1]), loop, std::get<2>(crossings[i + 1])});
        }
    }
    return spans;
}

} // namespace quadcover
