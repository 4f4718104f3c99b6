#include "core/geometry/ring_touches.h"

#include "core/geometry/rings.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <vector>

namespace quadcover {
namespace {

/// Finds the vertices that lie on an edge, along whichever axis has fewer to look at.
class VertexSearch {
public:
    explicit VertexSearch(std::span<Ring* const> rings) {
        for (const Ring* ring : rings) {
            byX_.insert(byX_.end(), ring->begin(), ring->end());
        }
        byY_ = byX_;
        std::ranges::sort(byX_, {}, &Point::x);
        std::ranges::sort(byY_, {}, &Point::y);
    }

    /// Appends them in order from `from` to `to`, without those two.
    void appendOn(Point from, Point to, Ring& ring) const {
        // What rounding does to a point that was on the edge in decimals.
        const double slack =
            4 * std::numeric_limits<double>::epsilon() *
            std::max({std::abs(from.x), std::abs(from.y), std::abs(to.x), std::abs(to.y)});
        const auto between = [&](const std::vector<Point>& sorted, double Point::* axis) {
            const auto [low, high] = std::minmax(from.*axis, to.*axis);
            return std::span(std::ranges::lower_bound(sorted, low - slack, {}, axis),
                             std::ranges::upper_bound(sorted, high + slack, {}, axis));
        };
        const std::span<const Point> column = between(byX_, &Point::x);
        const std::span<const Point> row = between(byY_, &Point::y);
        const Point step = to - from;
        const double reach = slack * std::sqrt(squaredLength(step));
        const auto first = std::ssize(ring);
        std::ranges::copy_if(
            column.size() < row.size() ? column : row, std::back_inserter(ring), [&](Point point) {
                return std::abs(cross(step, point - from)) <= reach &&
                       dot(step, point - from) > reach && dot(step, to - point) > reach;
            });
        std::ranges::sort(ring.begin() + first, ring.end(), {},
                          [&](Point point) { return dot(step, point - from); });
        ring.erase(std::unique(ring.begin() + first, ring.end()), ring.end());
    }

private:
    std::vector<Point> byX_;
    std::vector<Point> byY_;
};

} // namespace

void addTouchingVertices(std::span<Polygon> polygons) {
    std::vector<Ring*> rings;
    for (Polygon& polygon : polygons) {
        rings.push_back(&polygon.outline);
        std::ranges::transform(polygon.holes, std::back_inserter(rings),
                               [](Ring& hole) { return &hole; });
    }
    const VertexSearch search(rings);
    for (Ring* ring : rings) {
        Ring fuller;
        fuller.reserve(ring->size());
        for (std::size_t i = 0; i < ring->size(); ++i) {
            fuller.push_back((*ring)[i]);
            search.appendOn((*ring)[i], (*ring)[(i + 1) % ring->size()], fuller);
        }
        *ring = std::move(fuller);
    }
}

} // namespace quadcover
