#pragma once

#include "core/base/random.h"
#include "core/geometry/clipped_region.h"
#include "core/geometry/green.h"

#include <cstdint>
#include <vector>

namespace quadcover {

/// A quadtree of a region alone, with the area of each node, for work that asks about it again
/// and again.
class RegionTree {
public:
    struct Node {
        Box box;
        /// Kept for leaves alone.
        ClippedRegion region{};
        double area = 0;
        /// The four children stand together. Zero for a leaf.
        std::uint32_t firstChild = 0;

        [[nodiscard]] bool isLeaf() const { return firstChild == 0; }
    };

    RegionTree(const RingSet& rings, const Integrator& integrator)
        : RegionTree(rings, integrator, rings.bounds().enclosingSquare()) {}
    /// `root` holds the rings.
    RegionTree(const RingSet& rings, const Integrator& integrator, const Box& root);

    [[nodiscard]] const Box& bounds() const { return nodes_.front().box; }
    [[nodiscard]] double area() const { return nodes_.front().area; }

    /// Calls visit(node) for the nodes that meet the region, from the root down. The children are
    /// skipped where it returns false.
    template <class Visit>
    void walk(const Visit& visit, std::uint32_t from = 0) const {
        const Node& node = nodes_[from];
        if ((!node.isLeaf() || !node.region.isEmpty()) && visit(node) && !node.isLeaf()) {
            for (std::uint32_t q = 0; q < 4; ++q) {
                walk(visit, node.firstChild + q);
            }
        }
    }

    /// Spread evenly by area. The area must not be zero.
    [[nodiscard]] Point randomPoint(Random& random) const;

private:
    void grow(std::size_t index, const ClippedRegion& region, int depth,
              const Integrator& integrator, Arena& scratch);

    /// Holds the leaves' rings.
    Arena store_;
    std::vector<Node> nodes_;
};

} // namespace quadcover
