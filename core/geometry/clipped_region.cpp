#include "core/geometry/clipped_region.h"

#include "core/base/check.h"
#include "core/geometry/packed.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace quadcover {
namespace {

/// Collects the rings of one clipped region. Those that only follow the box's sides become its
/// winding.
class ClippedRegionBuilder {
public:
    ClippedRegionBuilder(const Box& box, const ClippedRegion& source, Arena& arena)
        : box_(box), rings_(arena.allocate<RingView>(source.rings.size())),
          winding_(source.winding) {}

    void add(std::span<const Point> points, const Box& bounds) {
        QUADCOVER_CHECK(box_.hasArea());
        if (points.size() < 3) {
            return;
        }
        Point previous = points.back();
        for (const Point point : points) {
            if (!runsAlongSide(previous, point, box_)) {
                rings_[count_++] = {points, bounds.intersection(box_)};
                return;
            }
            previous = point;
        }
        const double turns = signedArea(points) / box_.area();
        winding_ += static_cast<int>(turns + std::copysign(0.5, turns));
    }

    [[nodiscard]] ClippedRegion region() const { return {rings_.first(count_), winding_}; }

private:
    Box box_;
    std::span<RingView> rings_;
    std::size_t count_ = 0;
    int winding_;
};

/// Where the edge from `low` to `high` meets the line `along` = `line`.
template <double Point::* along, double Point::* across>
Point crossingAt(Point low, Point high, double line) {
    Point crossing = high;
    if (high.*along != line) {
        const double t = (line - low.*along) / (high.*along - low.*along);
        const auto [least, most] = std::minmax(low.*across, high.*across);
        crossing.*along = line;
        crossing.*across = std::clamp(low.*across + t * (high.*across - low.*across), least, most);
    }
    return crossing;
}

/// At worst every edge crosses, and half of the vertices are on either side.
std::size_t capacityForCut(std::size_t vertices) {
    return vertices + vertices / 2 + 1;
}

/// Sutherland-Hodgman clipping to both sides of a line at once, a run of vertices at a time.
template <double Point::* along, double Point::* across>
void cutRing(const RingView& ring, double line, ClippedRegionBuilder& lower,
             ClippedRegionBuilder& upper, Arena& arena) {
    const std::span<const Point> points = ring.points;
    const std::size_t capacity = capacityForCut(points.size());
    const std::span<Point> low = arena.allocate<Point>(capacity);
    const std::span<Point> high = arena.allocate<Point>(capacity);
    std::size_t lowCount = 0;
    std::size_t highCount = 0;

    bool isLow = points.back().*along < line;
    std::size_t i = 0;
    while (true) {
        if (isLow) {
            for (; i < points.size() && points[i].*along < line; ++i) {
                low[lowCount++] = points[i];
            }
        } else {
            for (; i < points.size() && points[i].*along >= line; ++i) {
                high[highCount++] = points[i];
            }
        }
        if (i == points.size()) {
            break;
        }
        const Point previous = i == 0 ? points.back() : points[i - 1];
        const Point crossing = isLow ? crossingAt<along, across>(previous, points[i], line)
                                     : crossingAt<along, across>(points[i], previous, line);
        low[lowCount++] = crossing;
        high[highCount++] = crossing;
        isLow = !isLow;
    }
    lower.add(low.first(lowCount), ring.bounds);
    upper.add(high.first(highCount), ring.bounds);
}

/// Cuts a ring along x as its vertices arrive, into the two quadrants of one row.
class RowCutter {
public:
    RowCutter(double line, std::size_t capacity, Arena& arena)
        : line_(line), buffers_{arena.allocate<Point>(capacity), arena.allocate<Point>(capacity)} {}

    void add(Point point) {
        if (counts_[0] + counts_[1] == 0) {
            first_ = point;
        } else {
            crossTo(point);
        }
        const std::size_t side = point.x < line_ ? 0 : 1;
        buffers_[side][counts_[side]++] = last_ = point;
    }

    /// Adds the points from `next` on that stay in the quadrant of the last one, and returns the
    /// position after them.
    std::size_t addRun(std::span<const Point> points, std::size_t next, double rowLine) {
        const bool isLeft = last_.x < line_;
        const bool isLow = last_.y < rowLine;
        const std::span<Point> capacity = buffers_[isLeft ? 0 : 1];
        std::size_t count = counts_[isLeft ? 0 : 1];
        // Most runs are long, and go four at a time.
        const Double2 middle{line_, rowLine};
        const auto strays = [middle, side = packed(last_) < middle](Point point) {
            return (packed(point) < middle) ^ side;
        };
        for (; next + 4 <= points.size(); next += 4, count += 4) {
            const std::span<const Point, 4> four = points.subspan(next).first<4>();
            if (const auto any =
                    strays(four[0]) | strays(four[1]) | strays(four[2]) | strays(four[3]);
                (any[0] | any[1]) != 0) {
                break;
            }
            std::memcpy(&capacity[count], four.data(), four.size_bytes());
        }
        for (const double line = line_; next < points.size() && (points[next].x < line) == isLeft &&
                                        (points[next].y < rowLine) == isLow;
             ++next) {
            capacity[count++] = points[next];
        }
        counts_[isLeft ? 0 : 1] = count;
        last_ = capacity[count - 1];
        return next;
    }

    void finish(const Box& bounds, ClippedRegionBuilder& left, ClippedRegionBuilder& right) {
        crossTo(first_);
        left.add(buffers_[0].first(counts_[0]), bounds);
        right.add(buffers_[1].first(counts_[1]), bounds);
    }

private:
    void crossTo(Point point) {
        if (const bool wasLeft = last_.x < line_; wasLeft != (point.x < line_)) {
            buffers_[0][counts_[0]++] = buffers_[1][counts_[1]++] =
                crossingAt<&Point::x, &Point::y>(wasLeft ? last_ : point, wasLeft ? point : last_,
                                                 line_);
        }
    }

    double line_;
    std::array<std::span<Point>, 2> buffers_;
    std::array<std::size_t, 2> counts_{};
    Point first_;
    Point last_;
};

/// cutRing along both axes in one pass, which copies a long coast once and not twice.
void quarterRing(const RingView& ring, Point middle, std::array<ClippedRegionBuilder, 4>& quadrants,
                 Arena& arena) {
    const std::span<const Point> points = ring.points;
    const std::size_t capacity = capacityForCut(capacityForCut(points.size()));
    std::array rows{RowCutter(middle.x, capacity, arena), RowCutter(middle.x, capacity, arena)};
    for (std::size_t i = 0; i < points.size();) {
        const Point previous = i == 0 ? points.back() : points[i - 1];
        const bool isLow = points[i].y < middle.y;
        if (isLow != (previous.y < middle.y)) {
            const Point crossing = crossingAt<&Point::y, &Point::x>(
                isLow ? points[i] : previous, isLow ? previous : points[i], middle.y);
            rows[0].add(crossing);
            rows[1].add(crossing);
        }
        RowCutter& row = rows[isLow ? 0 : 1];
        row.add(points[i]);
        i = row.addRun(points, i + 1, middle.y);
    }
    rows[0].finish(ring.bounds, quadrants[0], quadrants[1]);
    rows[1].finish(ring.bounds, quadrants[2], quadrants[3]);
}

template <double Point::* along, double Point::* across>
std::array<ClippedRegion, 2> halveAlong(const ClippedRegion& region,
                                        const std::array<Box, 2>& boxes, Arena& arena) {
    const double line = boxes[0].max.*along;
    ClippedRegionBuilder lower(boxes[0], region, arena);
    ClippedRegionBuilder upper(boxes[1], region, arena);
    for (const RingView& ring : region.rings) {
        if (ring.bounds.max.*along <= line) {
            lower.add(ring.points, ring.bounds);
        } else if (ring.bounds.min.*along >= line) {
            upper.add(ring.points, ring.bounds);
        } else {
            cutRing<along, across>(ring, line, lower, upper, arena);
        }
    }
    return {lower.region(), upper.region()};
}

/// Cuts a region in `outer`, and that box with it, down to `goal` along one axis.
template <double Point::* along, double Point::* across>
void trim(ClippedRegion& region, Box& outer, const Box& goal, Arena& arena) {
    for (const auto& [line, kept] : {std::pair(goal.min.*along, 1U), {goal.max.*along, 0U}}) {
        if (line > outer.min.*along && line < outer.max.*along) {
            std::array boxes{outer, outer};
            boxes[0].max.*along = boxes[1].min.*along = line;
            region = halveAlong<along, across>(region, boxes, arena)[kept];
            outer = boxes[kept];
        }
    }
}

} // namespace

std::size_t ClippedRegion::vertexCount() const {
    std::size_t count = 0;
    for (const RingView& ring : rings) {
        count += ring.points.size();
    }
    return count;
}

bool ClippedRegion::contains(Point point) const {
    bool isInside = winding % 2 != 0;
    for (const RingView& ring : rings) {
        forEachEdge(ring.points, [&](Point from, Point to) {
            if ((from.y > point.y) != (to.y > point.y) &&
                (cross(to - from, point - from) > 0) == (to.y > from.y)) {
                isInside = !isInside;
            }
        });
    }
    return isInside;
}

ClippedRegion clipToBox(std::span<const RingView> rings, const Box& box, Arena& arena) {
    Box outer = box;
    for (const RingView& ring : rings) {
        outer.include(ring.bounds);
    }
    ClippedRegionBuilder builder(outer, {rings, 0}, arena);
    for (const RingView& ring : rings) {
        builder.add(ring.points, ring.bounds);
    }
    ClippedRegion region = builder.region();
    trim<&Point::x, &Point::y>(region, outer, box, arena);
    trim<&Point::y, &Point::x>(region, outer, box, arena);
    return region;
}

std::vector<Ring> ringsOf(const ClippedRegion& region, const Box& box) {
    std::array<Point, 4> corners = box.corners();
    if (region.winding < 0) {
        std::ranges::reverse(corners);
    }
    std::vector<Ring> rings(static_cast<std::size_t>(std::abs(region.winding)),
                            {corners.begin(), corners.end()});
    for (const RingView& ring : region.rings) {
        rings.emplace_back(ring.points.begin(), ring.points.end());
    }
    return rings;
}

std::array<Box, 2> halves(const Box& box, Axis axis) {
    const Point middle = box.centre();
    if (axis == Axis::X) {
        return {Box{box.min, {middle.x, box.max.y}}, Box{{middle.x, box.min.y}, box.max}};
    }
    return {Box{box.min, {box.max.x, middle.y}}, Box{{box.min.x, middle.y}, box.max}};
}

std::array<ClippedRegion, 2> halve(const ClippedRegion& region, const Box& box, Axis axis,
                                   Arena& arena) {
    if (region.rings.empty()) {
        return {region, region};
    }
    return axis == Axis::X ? halveAlong<&Point::x, &Point::y>(region, halves(box, axis), arena)
                           : halveAlong<&Point::y, &Point::x>(region, halves(box, axis), arena);
}

std::array<ClippedRegion, 4> quarter(const ClippedRegion& region, const Box& box, Arena& arena) {
    if (region.rings.empty()) {
        return {region, region, region, region};
    }
    const Point middle = box.centre();
    const auto builder = [&](unsigned q) {
        return ClippedRegionBuilder(box.quadrant(q), region, arena);
    };
    std::array quadrants{builder(0), builder(1), builder(2), builder(3)};
    for (const RingView& ring : region.rings) {
        const bool isRight = ring.bounds.min.x >= middle.x;
        const bool isUpper = ring.bounds.min.y >= middle.y;
        if ((isRight || ring.bounds.max.x <= middle.x) &&
            (isUpper || ring.bounds.max.y <= middle.y)) {
            quadrants[(isRight ? 1U : 0U) + (isUpper ? 2U : 0U)].add(ring.points, ring.bounds);
        } else {
            quarterRing(ring, middle, quadrants, arena);
        }
    }
    return {quadrants[0].region(), quadrants[1].region(), quadrants[2].region(),
            quadrants[3].region()};
}

} // namespace quadcover
