#pragma once

#include "core/geometry/measure.h"
#include "core/geometry/piece.h"

#include <vector>

namespace quadcover {

/// A boundary with its area on the left, in no particular order.
struct Outline {
    struct Segment {
        Point from;
        Point to;
    };

    std::vector<Segment> segments;
    std::vector<Arc> arcs;
};

/// The path that Green's theorem follows around piece ∩ disk, for showing: stretches that cancel
/// each other are left out.
[[nodiscard]] Outline outlineInDisk(const Piece& piece, const Box& cell, const Disk& disk);

} // namespace quadcover
