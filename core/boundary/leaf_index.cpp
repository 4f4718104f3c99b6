#include "core/boundary/leaf_index.h"

#include "core/power_diagram/power_diagram_rule.h"
#include "core/power_diagram/power_neighbours.h"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace quadcover {
namespace {

class LeafListRule : public PowerDiagramRule {
public:
    using PowerDiagramRule::PowerDiagramRule;
    using Result = LeafList<LeafIndex::Leaf>;

    [[nodiscard]] Result emptyResult() const { return {}; }

    LeafResult evaluate(const Cell& cell, Result& leaves, Arena& arena) const {
        // Pairs give the vertex its exact place, but their number is quadratic.
        constexpr std::size_t kMostPairedCircles = 32;
        LeafIndex::Leaf leaf{cell.box, cell.depth, cell.multiplicity, !cell.region.rings.empty()};
        if (!isUniform(cell)) {
            leaf.isCrowded = cell.crossing.size() > kMostPairedCircles && isOnCrowdedVertex(cell);
            const int ranks = levels() - cell.multiplicity;
            const std::span<RadicalLine> buffer = arena.allocate<RadicalLine>(cell.crossing.size());
            const Point centre = cell.box.centre();
            leaf.disks.reserve(cell.crossing.size());
            std::ranges::copy_if(
                cell.crossing, std::back_inserter(leaf.disks), [&](DiskIndex disk) {
                    return leaf.isCrowded ||
                           powerNeighbours(disk, cell.crossing, sheet().disks, centre,
                                           cell.box.relativeTo(centre), ranks, buffer)
                                   .ahead < ranks;
                });
        }
        leaves.push_back(std::move(leaf));
        return {};
    }
};

} // namespace

// With the root off the lattice, no vertex of the arrangement lies on the side of a leaf, where
// each of two leaves might know only one of its curves.
LeafIndex::LeafIndex(const Sheet& sheet, int levels, Job& job, double progress)
    : root_(offLatticeSquare(sheet.rings.bounds())),
      leaves_(traverse(sheet, root_, LeafListRule(sheet, levels), job, progress).result),
      starts_(std::size_t{sheet.disks.size()} + 2) {
    for (const Leaf& leaf : leaves_) {
        insert(leaf);
        for (const DiskIndex disk : leaf.disks) {
            ++starts_[disk + 2];
        }
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    leavesByDisk_.resize(starts_.back());
    for (const Leaf& leaf : leaves_) {
        for (const DiskIndex disk : leaf.disks) {
            leavesByDisk_[starts_[disk + 1]++] = &leaf;
        }
    }
}

void LeafIndex::insert(const Leaf& leaf) {
    std::size_t node = 0;
    Box box = root_;
    for (int depth = 0; depth < leaf.depth; ++depth) {
        if (nodes_[node].firstChild == 0) {
            nodes_[node].firstChild = static_cast<std::uint32_t>(nodes_.size());
            nodes_.resize(nodes_.size() + 4);
        }
        const unsigned quadrant = box.quadrantOf(leaf.box.min);
        node = nodes_[node].firstChild + quadrant;
        box = box.quadrant(quadrant);
    }
    QUADCOVER_CHECK(box == leaf.box && nodes_[node].leaf == nullptr);
    nodes_[node].leaf = &leaf;
}

const LeafIndex::Leaf* LeafIndex::leafAt(Point point) const {
    const Node* node = nodes_.data();
    for (Box box = root_; node->firstChild != 0;) {
        const unsigned quadrant = box.quadrantOf(point);
        node = &nodes_[node->firstChild + quadrant];
        box = box.quadrant(quadrant);
    }
    return root_.contains(point) ? node->leaf : nullptr;
}

void LeafIndex::leavesAlong(Point from, Point to, std::vector<const Leaf*>& found) const {
    Box near = Box::around(from, kTouching);
    near.include(Box::around(to, kTouching));
    const HalfPlane left{{from.y - to.y, to.x - from.x}};
    const double margin = left.variationOver(Box::around({}, kTouching));
    const auto descend = [&](const auto& self, const Node& node, const Box& box) -> void {
        if (node.leaf != nullptr) {
            found.push_back(node.leaf);
        }
        for (unsigned q = 0; q < 4 && node.firstChild != 0; ++q) {
            const Box child = box.quadrant(q);
            if (child.meets(near) &&
                std::abs(left.at(child.centre() - from)) <= left.variationOver(child) + margin) {
                self(self, nodes_[node.firstChild + q], child);
            }
        }
    };
    // Most edges are short, and lie in one child for most of the way down.
    const Node* node = nodes_.data();
    Box box = root_;
    while (node->firstChild != 0) {
        const unsigned quadrant = box.quadrantOf(near.min);
        if (quadrant != box.quadrantOf(near.max)) {
            break;
        }
        node = &nodes_[node->firstChild + quadrant];
        box = box.quadrant(quadrant);
    }
    descend(descend, *node, box);
}

} // namespace quadcover
