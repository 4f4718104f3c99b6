#include "core/geometry/piece.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Collects the rings of one piece. Those that only follow the box's sides become its winding.
class PieceBuilder {
public:
    PieceBuilder(const Box& box, const Piece& source, Arena& arena)
        : box_(box), rings_(arena.allocate<RingView>(source.rings.size())),
          winding_(source.winding) {}

    void add(std::span<const Point> points, const Box& bounds) {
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

    [[nodiscard]] Piece piece() const { return {rings_.first(count_), winding_}; }

private:
    Box box_;
    std::span<RingView> rings_;
    std::size_t count_ = 0;
    int winding_;
};

/// Where the edge from `low` to `high` meets the line `along` = `level`.
template <double Point::* along, double Point::* across>
Point crossingAt(Point low, Point high, double level) {
    Point crossing = high;
    if (high.*along != level) {
        const double t = (level - low.*along) / (high.*along - low.*along);
        const auto [least, most] = std::minmax(low.*across, high.*across);
        crossing.*along = level;
        crossing.*across = std::clamp(low.*across + t * (high.*across - low.*across), least, most);
    }
    return crossing;
}

/// Sutherland-Hodgman clipping to both sides of a line at once, a run of vertices at a time.
template <double Point::* along, double Point::* across>
void cutRing(const RingView& ring, double level, PieceBuilder& lower, PieceBuilder& upper,
             Arena& arena) {
    const std::span<const Point> points = ring.points;
    // At worst every edge crosses, and half of the vertices are on either side.
    const std::size_t room = points.size() + points.size() / 2 + 1;
    const std::span<Point> low = arena.allocate<Point>(room);
    const std::span<Point> high = arena.allocate<Point>(room);
    std::size_t lowCount = 0;
    std::size_t highCount = 0;

    bool isLow = points.back().*along < level;
    std::size_t i = 0;
    while (true) {
        if (isLow) {
            for (; i < points.size() && points[i].*along < level; ++i) {
                low[lowCount++] = points[i];
            }
        } else {
            for (; i < points.size() && points[i].*along >= level; ++i) {
                high[highCount++] = points[i];
            }
        }
        if (i == points.size()) {
            break;
        }
        const Point previous = i == 0 ? points.back() : points[i - 1];
        const Point crossing = isLow ? crossingAt<along, across>(previous, points[i], level)
                                     : crossingAt<along, across>(points[i], previous, level);
        low[lowCount++] = crossing;
        high[highCount++] = crossing;
        isLow = !isLow;
    }
    lower.add(low.first(lowCount), ring.bounds);
    upper.add(high.first(highCount), ring.bounds);
}

template <double Point::* along, double Point::* across>
std::array<Piece, 2> halveAlong(const Piece& piece, const std::array<Box, 2>& boxes, Arena& arena) {
    const double level = boxes[0].max.*along;
    PieceBuilder lower(boxes[0], piece, arena);
    PieceBuilder upper(boxes[1], piece, arena);
    for (const RingView& ring : piece.rings) {
        if (ring.bounds.max.*along <= level) {
            lower.add(ring.points, ring.bounds);
        } else if (ring.bounds.min.*along >= level) {
            upper.add(ring.points, ring.bounds);
        } else {
            cutRing<along, across>(ring, level, lower, upper, arena);
        }
    }
    return {lower.piece(), upper.piece()};
}

/// Cuts a piece in `held`, and that box with it, down to `goal` along one axis.
template <double Point::* along, double Point::* across>
void trim(Piece& piece, Box& held, const Box& goal, Arena& arena) {
    for (const auto& [level, kept] : {std::pair(goal.min.*along, 1U), {goal.max.*along, 0U}}) {
        if (level > held.min.*along && level < held.max.*along) {
            std::array boxes{held, held};
            boxes[0].max.*along = boxes[1].min.*along = level;
            piece = halveAlong<along, across>(piece, boxes, arena)[kept];
            held = boxes[kept];
        }
    }
}

} // namespace

std::size_t Piece::vertexCount() const {
    std::size_t count = 0;
    for (const RingView& ring : rings) {
        count += ring.points.size();
    }
    return count;
}

bool Piece::contains(Point point) const {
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

Piece pieceIn(std::span<const RingView> rings, const Box& box, Arena& arena) {
    Box held = box;
    for (const RingView& ring : rings) {
        held.include(ring.bounds);
    }
    PieceBuilder builder(held, {rings, 0}, arena);
    for (const RingView& ring : rings) {
        builder.add(ring.points, ring.bounds);
    }
    Piece piece = builder.piece();
    trim<&Point::x, &Point::y>(piece, held, box, arena);
    trim<&Point::y, &Point::x>(piece, held, box, arena);
    return piece;
}

std::vector<Ring> ringsOf(const Piece& piece, const Box& box) {
    std::array<Point, 4> corners = box.corners();
    if (piece.winding < 0) {
        std::ranges::reverse(corners);
    }
    std::vector<Ring> rings(static_cast<std::size_t>(std::abs(piece.winding)),
                            {corners.begin(), corners.end()});
    for (const RingView& ring : piece.rings) {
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

std::array<Piece, 2> halve(const Piece& piece, const Box& box, Axis axis, Arena& arena) {
    if (piece.rings.empty()) {
        return {piece, piece};
    }
    return axis == Axis::X ? halveAlong<&Point::x, &Point::y>(piece, halves(box, axis), arena)
                           : halveAlong<&Point::y, &Point::x>(piece, halves(box, axis), arena);
}

std::array<Piece, 4> quarter(const Piece& piece, const Box& box, Arena& arena) {
    if (piece.rings.empty()) {
        return {piece, piece, piece, piece};
    }
    const std::array<Box, 2> rows = halves(box, Axis::Y);
    const auto [lower, upper] = halve(piece, box, Axis::Y, arena);
    const auto [lowerLeft, lowerRight] = halve(lower, rows[0], Axis::X, arena);
    const auto [upperLeft, upperRight] = halve(upper, rows[1], Axis::X, arena);
    return {lowerLeft, lowerRight, upperLeft, upperRight};
}

} // namespace quadcover
