#include "core/geometry/piece_tree.h"

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {

PieceTree::PieceTree(const RingSet& rings, const Integrator& integrator, const Box& root)
    : nodes_{{root}} {
    if (rings.bounds().hasArea()) {
        Arena scratch;
        grow(0, pieceIn(rings.views(), root, scratch), 0, integrator, scratch);
    }
}

void PieceTree::grow(std::size_t index, const Piece& piece, int depth, const Integrator& integrator,
                     Arena& scratch) {
    constexpr std::size_t kMostVerticesOfLeaf = 24;
    // Edges that meet in a point or run side by side are never parted.
    constexpr int kDeepestNode = 20;
    const Box box = nodes_[index].box;
    // Cutting gives a long edge about four vertices in every cell, which no further cut removes.
    const std::size_t vertices = piece.vertexCount();
    const auto isLong = [&](Point step) { return squaredLength(step) > box.area() / 4; };
    std::size_t longEdges = 0;
    for (const RingView& ring : piece.rings) {
        forEachEdge(ring.points,
                    [&](Point from, Point to) { longEdges += isLong(to - from) ? 1U : 0U; });
    }
    if (vertices <= kMostVerticesOfLeaf + 2 * longEdges || depth == kDeepestNode) {
        const std::span<RingView> rings = store_.allocate<RingView>(piece.rings.size());
        std::ranges::transform(piece.rings, rings.begin(), [&](const RingView& ring) {
            const std::span<Point> points = store_.allocate<Point>(ring.points.size());
            std::ranges::copy(ring.points, points.begin());
            return RingView{points, boundsOf(points)};
        });
        nodes_[index].piece = {rings, piece.winding};
        nodes_[index].area = integrator.area(piece, box);
        return;
    }
    const Arena::Scope scope(scratch);
    const std::array<Piece, 4> pieces = quarter(piece, box, scratch);
    const std::size_t first = nodes_.size();
    nodes_[index].firstChild = static_cast<std::uint32_t>(first);
    nodes_.resize(first + pieces.size());
    for (unsigned q = 0; q < pieces.size(); ++q) {
        nodes_[first + q].box = box.quadrant(q);
        grow(first + q, pieces[q], depth + 1, integrator, scratch);
        nodes_[index].area += nodes_[first + q].area;
    }
}

Point PieceTree::randomPoint(Random& random) const {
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
    // Ground too thin to hit is stood for by a vertex.
    constexpr int kTries = 64;
    for (int i = 0; i < kTries; ++i) {
        const Piece& piece = node->piece;
        const int ring = random.integer(0, std::max(0, static_cast<int>(piece.rings.size()) - 1));
        const Point point =
            random.pointIn(piece.winding > 0 || piece.rings.empty()
                               ? node->box
                               : piece.rings[static_cast<std::size_t>(ring)].bounds);
        if (piece.contains(point)) {
            return point;
        }
    }
    return node->piece.rings.empty() ? node->box.centre()
                                     : node->piece.rings.front().points.front();
}

} // namespace quadcover
