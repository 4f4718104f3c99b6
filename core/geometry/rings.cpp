#include "core/geometry/rings.h"

#include "core/base/job.h"
#include "core/base/large_buffer.h"
#include "core/geometry/packed.h"

#include <algorithm>

namespace quadcover {
namespace {

struct RingMeasures {
    Box bounds;
    double area = 0;
};

/// Fills `moved` and measures it in one pass, since a long coast does not stay in the cache.
RingMeasures moveRing(std::span<const Point> given, Point origin, double scale,
                      std::span<Point> moved, Job* job) {
    constexpr std::size_t kChunk = 65'536;
    const auto moveChunk = [=](std::size_t start) {
        const auto move = [=](Point point) { return scale * (packed(point) - packed(origin)); };
        const Double2 first = move(given.front());
        Double2 previous = move(given[start == 0 ? 0 : start - 1]);
        PackedBounds bounds;
        double twiceArea = 0;
        for (std::size_t i = start; i < std::min(given.size(), start + kChunk); ++i) {
            const Double2 point = move(given[i]);
            moved[i] = unpacked(point);
            const Double2 step = point - previous;
            const Double2 products = (previous - first) * Double2{step[1], step[0]};
            twiceArea += products[0] - products[1];
            bounds.include(point);
            previous = point;
        }
        return RingMeasures{bounds.box(), twiceArea / 2};
    };
    std::vector<RingMeasures> chunks(given.size() > kChunk ? (given.size() + kChunk - 1) / kChunk
                                                           : 0);
    if (chunks.empty()) {
        return moveChunk(0);
    }
    const auto task = [&](std::size_t i) { chunks[i] = moveChunk(i * kChunk); };
    for (std::size_t i = 0; job == nullptr && i < chunks.size(); ++i) {
        task(i);
    }
    if (job != nullptr) {
        job->forEach(chunks.size(), task);
    }
    RingMeasures whole;
    for (const RingMeasures& chunk : chunks) {
        whole.bounds.include(chunk.bounds);
        whole.area += chunk.area;
    }
    return whole;
}

} // namespace

double signedArea(std::span<const Point> ring) {
    double twiceArea = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        // Against the edge and not the next vertex: nearly parallel long vectors would cancel.
        twiceArea += cross(ring[i - 1] - ring[0], ring[i] - ring[i - 1]);
    }
    return twiceArea / 2;
}

Box boundsOf(std::span<const Point> points) {
    Box bounds;
    for (const Point point : points) {
        bounds.include(point);
    }
    return bounds;
}

Box boundsOf(const Region& region) {
    Box bounds;
    for (const Polygon& polygon : region) {
        if (polygon.outline.size() >= 3) {
            bounds.include(boundsOf(polygon.outline));
        }
    }
    return bounds;
}

RingSet::RingSet(const Region& region, Point origin, double scale, Job* job) {
    // One allocation, because most rings of a real coast are tiny.
    std::size_t vertices = 0;
    for (const Polygon& polygon : region) {
        vertices += polygon.outline.size();
        for (const Ring& hole : polygon.holes) {
            vertices += hole.size();
        }
    }
    std::span<Point> room = rings_.emplace_back(largeVector<Point>(vertices));
    const auto addOriented = [&](std::span<const Point> given, bool anticlockwise) {
        given =
            given.first(given.size() - (given.size() > 1 && given.front() == given.back() ? 1 : 0));
        if (given.size() < 3) {
            return;
        }
        const std::span<Point> ring = room.first(given.size());
        room = room.subspan(given.size());
        const auto [bounds, area] = moveRing(given, origin, scale, ring, job);
        if ((area > 0) != anticlockwise) {
            std::ranges::reverse(ring);
        }
        givenArea_ += anticlockwise ? std::abs(area) : -std::abs(area);
        views_.push_back({ring, bounds});
        bounds_.include(bounds);
    };
    views_.reserve(region.size());
    for (const Polygon& polygon : region) {
        addOriented(polygon.outline, true);
        for (const Ring& hole : polygon.holes) {
            addOriented(hole, false);
        }
    }
}

void RingSet::add(Ring ring) {
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    if (ring.size() < 3) {
        return;
    }
    const Box bounds = boundsOf(ring);
    views_.push_back({rings_.emplace_back(std::move(ring)), bounds});
    bounds_.include(bounds);
}

} // namespace quadcover
