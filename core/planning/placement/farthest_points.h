#pragma once

#include "core/index/box_index.h"
#include "core/index/region_rows.h"
#include "core/planning/placement/uncovered_region.h"

#include <deque>

namespace quadcover {

/// Finds where the distance to the nearest of some equal sites can be greatest. In each site's
/// Voronoi cell that is at a vertex of the region, where an edge of the region leaves the cell, or
/// at a corner of the cell.
class FarthestPoints {
public:
    /// `region` outlives it.
    explicit FarthestPoints(const UncoveredRegion& region);

    struct Peak {
        Point place;
        double distance = 0;
        /// The sites that are equally near it, and how the distance grows as each moves east and
        /// north. Unused ones have no slope.
        std::array<std::pair<std::uint32_t, Point>, 3> slopes{};
    };

    /// Those that are farther than `least`, but for a few that lie in the same direction from one
    /// site as a farther one. On the earth they are the truer, the nearer the sites' radius is to
    /// their distance. Adds to `work`.
    [[nodiscard]] std::vector<Peak> find(const Sites& sites, double least, double& work) const;

private:
    struct IndexedPart {
        explicit IndexedPart(const UncoveredRegion::Part& itsPart);
        [[nodiscard]] std::vector<Box> cutIntoChains();

        const UncoveredRegion::Part& part;
        RegionRows rows;
        /// Runs of a few edges, with their bounds.
        std::vector<Ring> chains;
        std::vector<Box> boxes;
        BoxIndex index;
    };
    class CellScan;

    Surface surface_;
    std::deque<IndexedPart> parts_;
};

} // namespace quadcover
