#pragma once

#include "quadcover/scene.h"

#include <optional>

namespace quadcover {

/// The part of an edge inside a disk, as fractions of the edge.
struct SegmentDiskIntersection {
    double entry = 0;
    double exit = 1;
    bool enters = false;
    bool leaves = false;
};

/// None where the edge misses the disk, or enters it by a mere rounding error.
[[nodiscard]] std::optional<SegmentDiskIntersection> intersectSegment(Point from, Point to,
                                                                      const Disk& disk);

/// Where an edge that does not enter a disk touches it, as a fraction of the edge.
[[nodiscard]] std::optional<double> tangencyOnSegment(Point from, Point to, const Disk& disk);

} // namespace quadcover
