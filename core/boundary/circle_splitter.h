#pragma once

#include "core/boundary/segment_splitter.h"
#include "core/index/region_rows.h"

#include <span>
#include <vector>

namespace quadcover {

/// Cuts circles into arcs at their neighbours and at the region's boundary, and keeps the arcs that
/// lie in the region under fewer than K other sensors.
class CircleSplitter {
public:
    CircleSplitter(const DiskSet& disks, const LeafIndex& leaves, const RegionRows& region,
                   int levels)
        : disks_(disks), leaves_(leaves), region_(region), levels_(levels) {}

    /// Appends the arcs of one circle, anticlockwise. `contacts` are its own.
    void split(DiskIndex disk, std::span<const CircleContact> contacts,
               std::vector<Arrangement::Edge>& edges);

private:
    struct Cut {
        double angle = 0;
        Point point;
        /// The change, at this cut, in the number of sensors that cover the circle.
        int change = 0;
    };

    /// A disk that shares a leaf with the circle, and covers it anticlockwise from one angle to the
    /// other.
    struct Neighbour {
        DiskIndex disk = 0;
        double entry = 0;
        double exit = 0;

        /// For the arc that starts at a cut with this angle.
        [[nodiscard]] bool covers(double angle) const {
            return entry <= exit ? entry <= angle && angle < exit : entry <= angle || angle < exit;
        }
    };

    void findCuts(DiskIndex disk, std::span<const CircleContact> contacts);
    void addNeighbour(DiskIndex disk, DiskIndex other);

    /// Returns its angle.
    double addCut(const Disk& circle, Point point, int change = 0);

    /// How many other sensors cover an arc between neighbouring cuts; K for one that is not kept.
    [[nodiscard]] int multiplicityOutside(DiskIndex disk, const Arc& arc, double startAngle) const;

    const DiskSet& disks_;
    const LeafIndex& leaves_;
    const RegionRows& region_;
    int levels_;
    // Kept from one circle to the next for their memory.
    std::vector<DiskIndex> near_;
    std::vector<Neighbour> neighbours_;
    std::vector<Cut> cuts_;
};

} // namespace quadcover
