#pragma once

#include "core/index/box_index.h"
#include "core/index/region_rows.h"

namespace quadcover {

/// A region in the scene's own coordinates, together with its edges. On the earth it holds a place
/// at any turn of longitude.
class ClosedRegion {
public:
    ClosedRegion(const Region& region, Surface surface);

    /// With the margin.
    [[nodiscard]] Box bounds() const;
    /// How far rounding may have moved a point off an edge.
    [[nodiscard]] double margin() const { return margin_; }

    /// Inside it or on an edge.
    [[nodiscard]] bool contains(Point place) const {
        return surrounds(place) || hasEdgeWithin(margin_, place);
    }
    /// By ray casting alone, which may go either way on an edge.
    [[nodiscard]] bool surrounds(Point place) const;
    [[nodiscard]] bool hasEdgeWithin(double distance, Point place) const;

private:
    std::vector<Box> listEdges();
    template <class Test>
    [[nodiscard]] bool atAnyTurn(Point place, double reach, const Test& test) const;

    RingSet rings_;
    RegionRows rows_;
    int turns_;
    double margin_;
    std::vector<std::pair<Point, Point>> edges_;
    BoxIndex index_;
};

} // namespace quadcover
