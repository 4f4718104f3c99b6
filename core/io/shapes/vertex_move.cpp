#include "core/io/shapes/vertex_move.h"

#include "core/geometry/rings.h"

#include <algorithm>
#include <array>
#include <optional>

namespace quadcover {
namespace {

std::vector<const Ring*> ringsIn(const Region& region) {
    std::vector<const Ring*> rings;
    for (const Polygon& polygon : region) {
        rings.push_back(&polygon.outline);
        for (const Ring& hole : polygon.holes) {
            rings.push_back(&hole);
        }
    }
    return rings;
}

/// A vertex and its neighbours are told by their addresses, since others may lie at the same place.
struct VertexMove {
    const Point* previous;
    const Point* from;
    const Point* next;
    Point to;

    [[nodiscard]] Box reach() const { return boundsOf(std::array{*previous, *from, *next, to}); }

    /// Whether the edge that turns about `pivot` passes over a vertex.
    [[nodiscard]] bool sweeps(const Point* pivot, const Point& vertex) const {
        const auto [least, most] =
            std::minmax({cross(*from - *pivot, vertex - *pivot), cross(to - *from, vertex - *from),
                         cross(*pivot - to, vertex - to)});
        return &vertex != pivot && &vertex != from && (least >= 0 || most <= 0);
    }

    [[nodiscard]] bool passesThrough(const Point& a, const Point& b) const {
        const auto straddle = [](double one, double other) {
            return std::min(one, other) <= 0 && std::max(one, other) >= 0;
        };
        return &a != from && &b != from &&
               straddle(cross(b - a, *from - a), cross(b - a, to - a)) &&
               straddle(cross(to - *from, a - *from), cross(to - *from, b - *from));
    }
};

std::optional<VertexMove> onlyMove(const Region& before, const Region& after) {
    const auto holeCount = [](const Polygon& polygon) { return polygon.holes.size(); };
    if (!std::ranges::equal(before, after, {}, holeCount, holeCount)) {
        return std::nullopt;
    }
    const std::vector<const Ring*> rings = ringsIn(before);
    const std::vector<const Ring*> newRings = ringsIn(after);
    std::optional<VertexMove> move;
    for (std::size_t number = 0; number < rings.size(); ++number) {
        const Ring& ring = *rings[number];
        const Ring& newRing = *newRings[number];
        if (ring.size() != newRing.size()) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < ring.size(); ++i) {
            if (ring[i] != newRing[i]) {
                if (move) {
                    return std::nullopt;
                }
                move = {&ring[(i + ring.size() - 1) % ring.size()], &ring[i],
                        &ring[(i + 1) % ring.size()], newRing[i]};
            }
        }
    }
    return move;
}

} // namespace

std::optional<Box> reachOfVertexMove(const Region& before, const Region& after) {
    const std::optional<VertexMove> move = onlyMove(before, after);
    return move ? std::optional(move->reach()) : std::nullopt;
}

bool isCollisionFreeMove(const Region& before, const Region& after) {
    const std::optional<VertexMove> move = onlyMove(before, after);
    if (!move) {
        return false;
    }
    const Box reach = move->reach();
    for (const Ring* ring : ringsIn(before)) {
        for (std::size_t i = 0; i < ring->size(); ++i) {
            const Point& a = (*ring)[i];
            const Point& b = i + 1 < ring->size() ? (*ring)[i + 1] : ring->front();
            Box edge{a, a};
            edge.include(b);
            if (edge.meets(reach) &&
                (move->passesThrough(a, b) || move->sweeps(move->previous, a) ||
                 move->sweeps(move->next, a))) {
                return false;
            }
        }
    }
    return true;
}

} // namespace quadcover
