#pragma once

#include "core/geometry/piece_tree.h"
#include "core/geometry/region_rows.h"
#include "core/scene.h"

#include <optional>

namespace quadcover {

/// Keeps places inside a region. It works in the scene's own coordinates, where edges are straight.
class Fence {
public:
    Fence(Surface surface, const Region& region);

    [[nodiscard]] bool holds(Point place) const { return rows_.contains(withinTurn(place)); }

    /// For a place outside: the nearest one on the boundary.
    [[nodiscard]] Point nearestTo(Point place) const;

    /// The place itself, or one just inside the nearest boundary. None by ground too thin to hold
    /// it.
    [[nodiscard]] std::optional<Point> admit(Point place) const;

    /// On the earth, with its longitude counted as the region's are.
    [[nodiscard]] Point withinTurn(Point place) const;

private:
    bool isEarth_;
    RingSet rings_;
    RegionRows rows_;
    PieceTree tree_;
};

} // namespace quadcover
