#include "core/quadtree/cell_tree.h"

namespace quadcover {

CellTree::Place CellTree::child(const Place& parent, unsigned quadrant) const {
    std::uint32_t index = parent.index + 1;
    for (unsigned q = 0; q < quadrant; ++q) {
        index = nodes[index].end;
    }
    return {index, parent.box.quadrant(quadrant), parent.depth + 1};
}

std::vector<CellTree::Place> CellTree::pathTo(std::uint32_t index) const {
    std::vector<Place> path{{0, root, 0}};
    while (path.back().index != index) {
        unsigned quadrant = 0;
        while (nodes[child(path.back(), quadrant).index].end <= index) {
            ++quadrant;
        }
        path.push_back(child(path.back(), quadrant));
    }
    return path;
}

void TreeRecorder::treeStarted(const TreeStart& tree) {
    trees_.push_back({tree.chart, tree.disks, tree.root});
    trees_.back().nodes.reserve(tree.cellCount);
}

void TreeRecorder::cellClassified(const ClassifiedCell& cell) {
    CellTree& tree = trees_.back();
    tree.nodes.push_back({.result = {},
                          .firstDisk = static_cast<std::uint32_t>(tree.diskLists.size()),
                          .containing = static_cast<std::uint32_t>(cell.containing.size()),
                          .crossing = static_cast<std::uint32_t>(cell.crossing.size()),
                          .kind = cell.kind});
    tree.diskLists.insert(tree.diskLists.end(), cell.containing.begin(), cell.containing.end());
    tree.diskLists.insert(tree.diskLists.end(), cell.crossing.begin(), cell.crossing.end());
}

void TreeRecorder::cellSplit(const ClassifiedCell& /*cell*/) {
    open_.push_back({trees_.back().nodes.size() - 1});
}

void TreeRecorder::leafEvaluated(const ClassifiedCell& /*cell*/, const LeafResult& result) {
    std::vector<CellTree::Node>& nodes = trees_.back().nodes;
    const auto end = static_cast<std::uint32_t>(nodes.size());
    nodes.back().result = result;
    nodes.back().end = end;
    while (!open_.empty() && --open_.back().childrenLeft == 0) {
        nodes[open_.back().index].end = end;
        open_.pop_back();
    }
}

} // namespace quadcover
