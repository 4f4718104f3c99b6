#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <span>
#include <vector>

namespace quadcover {

class Job;

/// A closed chain with the region on its left. `bounds` holds it, not always tightly.
struct RingView {
    std::span<const Point> points;
    Box bounds;
};

/// Calls visit(from, to) for each edge of a ring that is not empty, the closing edge first.
template <class Visit>
void forEachEdge(std::span<const Point> ring, const Visit& visit) {
    Point previous = ring.back();
    for (const Point point : ring) {
        visit(previous, point);
        previous = point;
    }
}

/// Positive for an anticlockwise ring.
[[nodiscard]] double signedArea(std::span<const Point> ring);

[[nodiscard]] inline Ring ringAround(const Box& box) {
    const std::array<Point, 4> corners = box.corners();
    return {corners.begin(), corners.end()};
}

[[nodiscard]] Box boundsOf(std::span<const Point> points);
[[nodiscard]] Box boundsOf(const Region& region);

/// Owns rings and offers views of them.
class RingSet {
public:
    RingSet() = default;
    /// The rings of `region` at scale * (point - origin), outlines anticlockwise, holes clockwise.
    /// With a job, its threads share the long rings.
    explicit RingSet(const Region& region, Point origin = {}, double scale = 1, Job* job = nullptr);

    // A copy's views would point into the original.
    RingSet(const RingSet&) = delete;
    RingSet& operator=(const RingSet&) = delete;
    RingSet(RingSet&&) = default;
    RingSet& operator=(RingSet&&) = default;
    ~RingSet() = default;

    /// Keeps the ring's direction, and ignores one of fewer than three vertices.
    void add(Ring ring);

    [[nodiscard]] std::span<const RingView> views() const { return views_; }
    [[nodiscard]] const Box& bounds() const { return bounds_; }

    /// Of the region that it was made from, after the scaling.
    [[nodiscard]] double givenArea() const { return givenArea_; }

private:
    /// One may hold the points of several rings.
    std::vector<Ring> rings_;
    std::vector<RingView> views_;
    Box bounds_;
    double givenArea_ = 0;
};

} // namespace quadcover
