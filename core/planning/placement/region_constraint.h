#pragma once

#include "core/index/region_rows.h"
#include "core/index/region_tree.h"
#include "quadcover/scene.h"

#include <optional>

namespace quadcover {

/// Keeps places inside a region. It works in the scene's own coordinates, where edges are straight.
class RegionConstraint {
public:
    RegionConstraint(Surface surface, const Region& region);

    [[nodiscard]] bool contains(Point place) const { return rows_.contains(withinTurn(place)); }

    /// For a place outside: the nearest one on the boundary.
    [[nodiscard]] Point nearestTo(Point place) const;

    /// The place itself, or one just inside the nearest boundary. None where the region is too
    /// thin.
    [[nodiscard]] std::optional<Point> nearestInside(Point place) const;

    /// On the earth, with its longitude counted as the region's are.
    [[nodiscard]] Point withinTurn(Point place) const;

private:
    bool isEarth_;
    RingSet rings_;
    RegionRows rows_;
    RegionTree tree_;
};

} // namespace quadcover
