#include "core/analysis/gaps/loops.h"

#include "core/geometry/compensated_sum.h"
#include "core/geometry/outline_rings.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <utility>

namespace quadcover {
namespace {

/// Ends closer than this meet. A sheet's region is about 1 across.
constexpr double kSameJunction = 1e-11;
constexpr std::size_t kUnlinked = SIZE_MAX;

double lengthOf(const Arc& stretch) {
    return stretch.sweep == 0
               ? std::sqrt(squaredLength(stretch.to - stretch.from))
               : std::abs(stretch.sweep) * std::sqrt(squaredLength(stretch.from - stretch.centre));
}

struct StretchEnd {
    Point point;
    std::size_t stretch = 0;
    bool isStart = false;

    /// No row or column of a lattice shares this key.
    [[nodiscard]] double key() const { return point.x + 0.7371 * point.y; }
};

/// The direction from an end to the point `distance` along its stretch. It tells apart curves that
/// leave along one tangent.
double bearingOf(const Arc& stretch, bool isStart, double distance) {
    const Point end = isStart ? stretch.from : stretch.to;
    if (stretch.sweep == 0) {
        const Point step = (isStart ? stretch.to : stretch.from) - end;
        return std::atan2(step.y, step.x);
    }
    const Point spoke = end - stretch.centre;
    const double turn = (std::numbers::pi + distance / std::sqrt(squaredLength(spoke))) / 2;
    return std::atan2(spoke.y, spoke.x) + ((stretch.sweep > 0) == isStart ? turn : -turn);
}

class Linker {
public:
    explicit Linker(const std::vector<Arc>& stretches)
        : stretches_(stretches), next_(stretches.size(), kUnlinked), isReached_(stretches.size()) {}

    std::vector<std::size_t> link() {
        std::vector<StretchEnd> ends;
        ends.reserve(2 * stretches_.size());
        for (std::size_t i = 0; i < stretches_.size(); ++i) {
            ends.insert(ends.end(), {{stretches_[i].from, i, true}, {stretches_[i].to, i, false}});
        }
        std::ranges::sort(ends, {}, &StretchEnd::key);
        for (auto first = ends.begin(); first != ends.end();) {
            const StretchEnd anchor = *first;
            const auto last = std::find_if(first, ends.end(), [&](const StretchEnd& end) {
                return end.key() > anchor.key() + 2 * kSameJunction;
            });
            const auto rest = std::stable_partition(first, last, [&](const StretchEnd& end) {
                return squaredLength(end.point - anchor.point) <= kSameJunction * kSameJunction;
            });
            linkAt({first, rest});
            first = rest;
        }
        linkLooseEnds();
        return std::move(next_);
    }

private:
    void linkAt(std::span<const StretchEnd> junction) {
        double distance = Box::kInfinity;
        for (const StretchEnd& end : junction) {
            distance = std::min(distance, lengthOf(stretches_[end.stretch]) / 2);
        }
        const auto bearing = [&](const StretchEnd& end) {
            return junction.size() > 2 ? bearingOf(stretches_[end.stretch], end.isStart, distance)
                                       : 0;
        };
        for (const StretchEnd& arrival : junction) {
            double sharpest = Box::kInfinity;
            for (const StretchEnd& departure : arrival.isStart ? junction.first(0) : junction) {
                const double turns =
                    (bearing(arrival) - bearing(departure)) / (2 * std::numbers::pi);
                if (departure.isStart && !isReached_[departure.stretch] &&
                    turns - std::floor(turns) < sharpest) {
                    sharpest = turns - std::floor(turns);
                    next_[arrival.stretch] = departure.stretch;
                }
            }
            if (sharpest <= 1) {
                isReached_[next_[arrival.stretch]] = true;
            }
        }
    }

    /// Where curves meet at a very small angle, rounding parts their ends further.
    void linkLooseEnds() {
        std::vector<std::size_t> starts;
        for (std::size_t i = 0; i < stretches_.size(); ++i) {
            if (!isReached_[i]) {
                starts.push_back(i);
            }
        }
        for (std::size_t i = 0; i < stretches_.size(); ++i) {
            if (next_[i] == kUnlinked) {
                const auto nearest = std::ranges::min_element(starts, {}, [&](std::size_t start) {
                    return squaredLength(stretches_[start].from - stretches_[i].to);
                });
                next_[i] = *nearest;
                starts.erase(nearest);
            }
        }
    }

    const std::vector<Arc>& stretches_;
    std::vector<std::size_t> next_;
    std::vector<bool> isReached_;
};

} // namespace

std::vector<Loop> loopsOf(const Outline& outline) {
    std::vector<Arc> stretches = outline.arcs;
    for (const auto& [from, to] : outline.segments) {
        stretches.push_back({{}, from, to});
    }
    std::erase_if(stretches, [](const Arc& stretch) { return lengthOf(stretch) <= kSameJunction; });
    std::vector<std::size_t> next = Linker(stretches).link();
    std::vector<Loop> loops;
    for (std::size_t first = 0; first < stretches.size(); ++first) {
        Loop loop;
        for (std::size_t i = first; next[i] != kUnlinked; i = std::exchange(next[i], kUnlinked)) {
            loop.push_back(stretches[i]);
        }
        if (!loop.empty()) {
            loops.push_back(std::move(loop));
        }
    }
    return loops;
}

double areaOf(const Loop& loop, const Integrator& integrator) {
    // Plain area is the same anywhere, and keeps the digits of a small loop near the origin.
    const Point origin = integrator.measure() == nullptr ? loop.front().from : Point();
    CompensatedSum area;
    Point reached = loop.back().to - origin;
    for (const Arc& stretch : loop) {
        const Arc moved{stretch.centre - origin, stretch.from - origin, stretch.to - origin,
                        stretch.sweep};
        area.add(reached == moved.from ? 0 : integrator.along(reached, moved.from));
        area.add(moved.sweep == 0 ? integrator.along(moved.from, moved.to)
                                  : integrator.along(moved));
        reached = moved.to;
    }
    return area.value();
}

Outline outlineOf(const Loop& loop) {
    Outline outline;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Point end = loop[(i + 1) % loop.size()].from;
        if (loop[i].sweep == 0) {
            outline.segments.push_back({loop[i].from, end});
        } else {
            outline.arcs.push_back({loop[i].centre, loop[i].from, end, loop[i].sweep});
        }
    }
    return outline;
}

std::vector<Ring> ringsAlong(const std::vector<Loop>& loops, double tolerance,
                             double largestRadius) {
    std::vector<Ring> rings;
    for (const Loop& loop : loops) {
        Ring& ring = rings.emplace_back();
        for (const Arc& stretch : loop) {
            const Ring points = stretch.sweep == 0 ? Ring{stretch.from, stretch.to}
                                                   : flattened(stretch, tolerance, largestRadius);
            ring.insert(ring.end(), points.begin(), points.end() - 1);
        }
    }
    return rings;
}

} // namespace quadcover
