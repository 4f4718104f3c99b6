#pragma once

#include "core/index/box_index.h"
#include "core/index/region_rows.h"
#include "core/planning/placement/uncovered_region.h"

#include <deque>

namespace quadcover {

/// The points in any of the disks, as ranges that ascend and do not meet.
[[nodiscard]] std::vector<PointTree::Range> rangesInAny(const PointTree& points,
                                                        std::span<const Disk> disks);

/// Finds where the distance to the nearest of some equal sites can be greatest. In each site's
/// Voronoi cell that is at a vertex of the region, where an edge of the region leaves the cell, or
/// at a corner of the cell; or it is at a point of demand.
class FarthestPoints {
public:
    /// Both outlive it.
    FarthestPoints(const UncoveredRegion& region, const PointTree& points);

    struct Peak {
        Point place;
        double distance = 0;
        /// The sites that are equally near it, and how the distance grows as each moves east and
        /// north. Unused ones have no slope.
        std::array<std::pair<std::uint32_t, Point>, 3> slopes{};

        /// Whether it stays where it is as the sites move.
        [[nodiscard]] bool isFixed() const { return slopes[1].second == Point(); }
    };

    /// Those that are farther than `least`, but for a few that lie in the same direction from one
    /// site as a farther one. On the earth they are the truer, the nearer the sites' radius is to
    /// their distance. Adds to `work`.
    [[nodiscard]] std::vector<Peak> find(const Sites& sites, double least, double& work) const;

    /// The places of those peaks, the farthest first.
    [[nodiscard]] std::vector<Point> placesBeyond(const Sites& sites, double least,
                                                  double& work) const;

    /// It is quickest where that is about the sites' radius.
    [[nodiscard]] double greatestDistance(const Sites& sites, double& work) const;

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

    /// A point of demand with its nearest site.
    struct FarPoint {
        std::uint32_t point = 0;
        std::uint32_t site = 0;
        double squaredChord = HUGE_VAL;
    };
    /// Those that are farther than `least` from every site.
    [[nodiscard]] std::vector<FarPoint> farPoints(const Sites& sites, double least,
                                                  double& work) const;
    void addFarPoints(const Sites& sites, double least, std::vector<Peak>& peaks,
                      double& work) const;

    Surface surface_;
    const PointTree& points_;
    std::vector<Vector3> lifted_;
    std::deque<IndexedPart> parts_;
};

} // namespace quadcover
