#pragma once

#include "core/boundary/arrangement.h"
#include "core/boundary/leaf_index.h"

#include <optional>
#include <vector>

namespace quadcover {

/// A point where the region's boundary crosses or touches a circle.
struct CircleContact {
    DiskIndex disk = 0;
    Point point;
};

/// Cuts the region's edges where their multiplicity changes or a circle touches them.
class SegmentSplitter {
public:
    SegmentSplitter(const DiskSet& disks, const LeafIndex& leaves, int levels)
        : disks_(disks), leaves_(leaves), levels_(levels) {}

    /// Appends the pieces of one edge of the region, and its contacts with circles.
    void split(Point from, Point to, std::vector<Arrangement::Edge>& edges,
               std::vector<CircleContact>& contacts);

private:
    struct Cut {
        /// A fraction of the segment.
        double position = 0;
        /// Whether it is a vertex even if the multiplicity is the same on both sides.
        bool isKept = false;
    };

    /// The fractions of the segment between which it lies in a disk.
    struct Chord {
        DiskIndex disk = 0;
        double entry = 0;
        double exit = 0;
    };

    void findCuts(const Arc& segment, std::vector<CircleContact>& contacts);

    /// Between two neighbouring cuts. None in a crowded leaf.
    [[nodiscard]] std::optional<int> multiplicityOf(const Arc& segment, double start,
                                                    double end) const;

    const DiskSet& disks_;
    const LeafIndex& leaves_;
    int levels_;
    // Kept from one segment to the next for their memory.
    std::vector<const LeafIndex::Leaf*> leavesAlong_;
    std::vector<DiskIndex> near_;
    std::vector<Chord> chords_;
    std::vector<Cut> cuts_;
};

} // namespace quadcover
