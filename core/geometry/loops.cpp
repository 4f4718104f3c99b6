#include "core/geometry/loops.h"

#include "core/base/check.h"
#include "core/base/compensated_sum.h"
#include "core/base/message.h"
#include "quadcover/errors.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

namespace quadcover {
namespace {

constexpr std::size_t kUnlinked = SIZE_MAX;

struct ArcEnd {
    Point point;
    std::size_t arc = 0;
    bool isStart = false;

    /// Close points have close keys, and no row or column of a lattice shares one.
    [[nodiscard]] double key() const { return point.x + kOffLatticeMiddle * point.y; }
};

/// The direction from an end to the point `distance` along its arc. Unlike the tangent, it tells
/// apart curves that touch.
double bearingOf(const Arc& arc, bool isStart, double distance) {
    const Point end = isStart ? arc.from : arc.to;
    if (arc.isStraight()) {
        const Point step = (isStart ? arc.to : arc.from) - end;
        return std::atan2(step.y, step.x);
    }
    const Point spoke = end - arc.centre;
    const double turn = (std::numbers::pi + distance / arc.radius()) / 2;
    return std::atan2(spoke.y, spoke.x) + ((arc.sweep > 0) == isStart ? turn : -turn);
}

class Linker {
public:
    Linker(std::span<Arc> arcs, double size)
        : arcs_(arcs), size_(size), next_(arcs.size(), kUnlinked), hasPrevious_(arcs.size()) {
        looseEnds_.reserve(2 * arcs.size());
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            looseEnds_.insert(looseEnds_.end(), {{arcs[i].from, i, true}, {arcs[i].to, i, false}});
            rounding_ = std::max({rounding_, 8 * kSquareSlack * std::abs(arcs[i].from.x),
                                  8 * kSquareSlack * std::abs(arcs[i].from.y)});
        }
    }

    /// The successor of each arc.
    std::vector<std::size_t> link(const Chart* chart) {
        linkWithin(kTouching);
        double farthest = 0;
        for (const ArcEnd& end : looseEnds_) {
            farthest = std::max(farthest, tangencyLength(end));
        }
        for (double distance = kTouching; !looseEnds_.empty() && distance < farthest;) {
            distance = std::min(4 * distance, farthest);
            linkWithin(distance);
        }
        if (!looseEnds_.empty()) {
            const Point place = looseEnds_.front().point;
            throw InputError(
                Message::tr(
                    "a boundary does not close at %1; if rings of the region cross or overlap "
                    "there, repair them, and otherwise move a sensor there slightly")
                    .with(chart != nullptr ? chart->toScene(place) : place));
        }
        return std::move(next_);
    }

private:
    /// How long a circle of radius r stays within d of its tangent: √(8 r d). All along there,
    /// rounding
    /// may put their crossing.
    [[nodiscard]] double tangencyLength(const ArcEnd& end) const {
        // The circle that is to blame may have left no arc, so one well over the region's size is
        // assumed.
        constexpr double kAssumedRadius = 4;
        return std::sqrt(8 * std::max(kAssumedRadius * size_, arcs_[end.arc].radius()) * kTouching);
    }

    [[nodiscard]] bool areWithin(const ArcEnd& a, const ArcEnd& b, double distance) const {
        const double apart = std::sqrt(squaredLength(a.point - b.point));
        return apart <= kTouching ||
               apart <= std::min(distance, std::max(tangencyLength(a), tangencyLength(b)));
    }

    void linkWithin(double distance) {
        std::ranges::sort(looseEnds_, {}, &ArcEnd::key);
        for (auto first = looseEnds_.begin(); first != looseEnds_.end();) {
            const ArcEnd anchor = *first;
            auto last = first + 1;
            for (auto end = last;
                 end != looseEnds_.end() && end->key() <= anchor.key() + 2 * distance; ++end) {
                if (areWithin(*end, anchor, distance)) {
                    std::rotate(last++, end, end + 1);
                }
            }
            linkAtVertex({first, last});
            for (; first != last; ++first) {
                if (squaredLength(first->point - anchor.point) <= rounding_ * rounding_) {
                    (first->isStart ? arcs_[first->arc].from : arcs_[first->arc].to) = anchor.point;
                }
            }
        }
        std::erase_if(looseEnds_, [this](const ArcEnd& end) {
            return end.isStart ? hasPrevious_[end.arc] : next_[end.arc] != kUnlinked;
        });
    }

    void linkAtVertex(std::span<const ArcEnd> ends) {
        if (ends.size() == 2 && ends[0].isStart != ends[1].isStart) {
            join(ends[ends[0].isStart ? 1 : 0].arc, ends[ends[0].isStart ? 0 : 1].arc);
            return;
        }
        double distance = Box::kInfinity;
        for (const ArcEnd& end : ends) {
            distance = std::min(distance, arcs_[end.arc].length() / 2);
        }
        std::vector<std::tuple<double, bool, std::size_t>> clockwise;
        for (const ArcEnd& end : ends) {
            const Arc& arc = arcs_[end.arc];
            // An edge that two parts of the region share cancels if its arrival comes first,
            // whichever way its bearing is rounded.
            const double lead = arc.isStraight() && !end.isStart
                                    ? rounding_ / std::max(arc.length(), kTouching)
                                    : 0;
            const double turns =
                (bearingOf(arc, end.isStart, distance) + lead) / (2 * std::numbers::pi);
            clockwise.emplace_back(std::floor(turns) - turns, end.isStart, end.arc);
        }
        std::ranges::sort(clockwise);
        // Arrivals and departures pair up like brackets. The second turn closes those left open.
        std::vector<std::size_t> arrivals;
        for (std::size_t i = 0; i < 2 * ends.size(); ++i) {
            const auto [bearing, isStart, arc] = clockwise[i % ends.size()];
            if (!isStart && i < ends.size()) {
                arrivals.push_back(arc);
            } else if (isStart && !hasPrevious_[arc] && !arrivals.empty()) {
                join(arrivals.back(), arc);
                arrivals.pop_back();
            }
        }
    }

    void join(std::size_t arrival, std::size_t departure) {
        QUADCOVER_CHECK(next_[arrival] == kUnlinked && !hasPrevious_[departure]);
        next_[arrival] = departure;
        hasPrevious_[departure] = true;
    }

    std::span<Arc> arcs_;
    double size_;
    /// Some dozen roundings of the largest coordinate.
    double rounding_ = 0;
    std::vector<ArcEnd> looseEnds_;
    std::vector<std::size_t> next_;
    std::vector<bool> hasPrevious_;
};

} // namespace

std::vector<std::vector<std::size_t>> linkCycles(std::span<Arc> arcs, double size,
                                                 const Chart* chart) {
    std::vector<std::size_t> next = Linker(arcs, size).link(chart);
    std::vector<std::vector<std::size_t>> cycles;
    for (std::size_t first = 0; first < arcs.size(); ++first) {
        if (next[first] != kUnlinked) {
            std::vector<std::size_t>& cycle = cycles.emplace_back();
            for (std::size_t i = first; next[i] != kUnlinked;
                 i = std::exchange(next[i], kUnlinked)) {
                cycle.push_back(i);
            }
        }
    }
    return cycles;
}

std::vector<Loop> linkLoops(std::vector<Arc> arcs, double size, const Chart* chart) {
    // An arc that lies within one vertex has no bearing. A whole circle needs none.
    std::erase_if(arcs, [](const Arc& arc) {
        return arc.length() <= kTouching &&
               (arc.from != arc.to || std::abs(arc.sweep) < std::numbers::pi);
    });
    std::vector<Loop> loops;
    for (const std::vector<std::size_t>& cycle : linkCycles(arcs, size, chart)) {
        Loop& loop = loops.emplace_back();
        loop.reserve(cycle.size());
        Point reached = arcs[cycle.back()].to;
        for (const std::size_t i : cycle) {
            if (reached != arcs[i].from) {
                loop.push_back(Arc::straight(reached, arcs[i].from));
            }
            loop.push_back(arcs[i]);
            reached = arcs[i].to;
        }
    }
    return loops;
}

double areaOf(const Loop& loop, const Integrator& integrator) {
    QUADCOVER_CHECK(!loop.empty() && loop.back().to == loop.front().from);
    // Plain area is the same anywhere, and a small loop keeps its digits near the origin.
    const Point origin = integrator.measure() == nullptr ? loop.front().from : Point();
    CompensatedSum area;
    for (const Arc& arc : loop) {
        area.add(
            integrator.along({arc.centre - origin, arc.from - origin, arc.to - origin, arc.sweep}));
    }
    return area.value();
}

} // namespace quadcover
