#include "core/index/region_tree.h"

#include "core/base/check.h"

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {

RegionTree::RegionTree(const RingSet& rings, const Integrator& integrator, const Box& root)
    : nodes_{{root}} {
    if (rings.bounds().hasArea()) {
        Arena scratch;
        grow(0, clipToBox(rings.views(), root, scratch), 0, integrator, scratch);
    }
}

void RegionTree::grow(std::size_t index, const ClippedRegion& region, int depth,
                      const Integrator& integrator, Arena& scratch) {
    constexpr std::size_t kMostVerticesOfLeaf = 24;
    // Edges that meet in a point or run side by side are never parted.
    constexpr int kDeepestNode = 20;
    const Box box = nodes_[index].box;
    // Cutting gives a long edge about four vertices in every cell, which no further cut removes.
    const std::size_t vertices = region.vertexCount();
    const auto isLong = [&](Point step) { return squaredLength(step) > box.area() / 4; };
    std::size_t longEdges = 0;
    for (const RingView& ring : region.rings) {
        forEachEdge(ring.points,
                    [&](Point from, Point to) { longEdges += isLong(to - from) ? 1U : 0U; });
    }
    if (vertices <= kMostVerticesOfLeaf + 2 * longEdges || depth == kDeepestNode) {
        const std::span<RingView> rings = store_.allocate<RingView>(region.rings.size());
        std::ranges::transform(region.rings, rings.begin(), [&](const RingView& ring) {
            const std::span<Point> points = store_.allocate<Point>(ring.points.size());
            std::ranges::copy(ring.points, points.begin());
            return RingView{points, boundsOf(points)};
        });
        nodes_[index].region = {rings, region.winding};
        nodes_[index].area = integrator.area(region, box);
        return;
    }
    const Arena::Scope scope(scratch);
    const std::array<ClippedRegion, 4> parts = quarter(region, box, scratch);
    const std::size_t first = nodes_.size();
    nodes_[index].firstChild = static_cast<std::uint32_t>(first);
    nodes_.resize(first + parts.size());
    for (unsigned q = 0; q < parts.size(); ++q) {
        nodes_[first + q].box = box.quadrant(q);
        grow(first + q, parts[q], depth + 1, integrator, scratch);
        nodes_[index].area += nodes_[first + q].area;
    }
}

Point RegionTree::randomPoint(Random& random) const {
    QUADCOVER_CHECK(area() > 0);
    const Node* node = &nodes_.front();
    for (double left = random.uniform(0, area()); !node->isLeaf();) {
        const std::span<const Node> children = std::span(nodes_).subspan(node->firstChild, 4);
        for (const Node& child : children) {
            node = child.area > 0 ? &child : node;
            if (left < child.area) {
                break;
            }
            left -= child.area;
        }
        node = node >= children.data() ? node : children.data();
    }
    // Where the region is too thin to hit, a vertex will do.
    constexpr int kTries = 64;
    for (int i = 0; i < kTries; ++i) {
        const ClippedRegion& region = node->region;
        const int ring = random.integer(0, std::max(0, static_cast<int>(region.rings.size()) - 1));
        const Point point =
            randomPointIn(random, region.winding > 0 || region.rings.empty()
                                      ? node->box
                                      : region.rings[static_cast<std::size_t>(ring)].bounds);
        if (region.contains(point)) {
            return point;
        }
    }
    return node->region.rings.empty() ? node->box.centre()
                                      : node->region.rings.front().points.front();
}

} // namespace quadcover
