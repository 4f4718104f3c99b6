#pragma once

#include "core/quadtree/events.h"

#include <vector>

namespace quadcover {

/// One quadtree, kept to be drawn and inspected. Nodes stand in the order of their events.
struct CellTree {
    struct Node {
        LeafResult result;
        /// One past the last node under this one; the next node itself for a leaf.
        std::uint32_t end = 0;
        std::uint32_t firstDisk = 0;
        std::uint32_t containing = 0;
        std::uint32_t crossing = 0;
        CellKind kind = CellKind::Exterior;
    };

    /// A node with what follows from its place in the tree.
    struct Place {
        std::uint32_t index = 0;
        Box box;
        int depth = 0;
    };

    std::shared_ptr<const Chart> chart;
    DiskSet disks;
    Box root;
    std::vector<Node> nodes{};
    std::vector<DiskIndex> diskLists{};

    [[nodiscard]] bool isLeaf(std::uint32_t index) const { return nodes[index].end == index + 1; }
    /// The disks that hold the cell but not its parent.
    [[nodiscard]] std::span<const DiskIndex> containing(const Node& node) const {
        return std::span(diskLists).subspan(node.firstDisk, node.containing);
    }
    [[nodiscard]] std::span<const DiskIndex> crossing(const Node& node) const {
        return std::span(diskLists).subspan(node.firstDisk + node.containing, node.crossing);
    }

    /// The nodes from the root down to node `index`.
    [[nodiscard]] std::vector<Place> pathTo(std::uint32_t index) const;

    [[nodiscard]] Place child(const Place& parent, unsigned quadrant) const;

    /// Calls visit(place) from the root down; the children are skipped where it returns false.
    template <class Visit>
    void walk(const Visit& visit) const {
        walkFrom({0, root, 0}, visit);
    }

private:
    template <class Visit>
    void walkFrom(const Place& place, const Visit& visit) const {
        if (!visit(place) || isLeaf(place.index)) {
            return;
        }
        std::uint32_t child = place.index + 1;
        for (unsigned q = 0; q < 4; ++q) {
            walkFrom({child, place.box.quadrant(q), place.depth + 1}, visit);
            child = nodes[child].end;
        }
    }
};

/// Turns a run's events into its trees.
class TreeRecorder final : public QuadtreeObserver {
public:
    /// The default limit keeps the trees under 200 MB.
    explicit TreeRecorder(std::size_t cellLimit = 3'000'000) : cellLimit_(cellLimit) {}

    [[nodiscard]] std::size_t cellLimit() const override { return cellLimit_; }
    void treeStarted(const TreeStart& tree) override;
    void cellClassified(const ClassifiedCell& cell) override;
    void cellSplit(const ClassifiedCell& cell) override;
    void leafEvaluated(const ClassifiedCell& cell, const LeafResult& result) override;

    [[nodiscard]] std::vector<CellTree> take() { return std::move(trees_); }

private:
    struct OpenNode {
        std::size_t index = 0;
        int childrenLeft = 4;
    };

    std::size_t cellLimit_;
    std::vector<CellTree> trees_;
    std::vector<OpenNode> open_;
};

} // namespace quadcover
