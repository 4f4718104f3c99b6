#pragma once

#include "core/geometry/loops.h"
#include "quadcover/scene.h"

namespace quadcover {

/// How far an edge may stray from its arc, as a fraction of the radius: by default, and at the
/// least and the most.
constexpr double kUsualArcTolerance = 1e-4;
constexpr double kFinestArcTolerance = 1e-8;
constexpr double kCoarsestArcTolerance = 1e-2;

/// A polyline that encloses the same area as an arc. Its ends are the arc's, and the vertices
/// between lie just outside the circle.
struct Flattening {
    /// The edges stray from the arc by at most `tolerance` times its radius, or times
    /// `largestRadius` if that is less.
    Flattening(const Arc& arc, double tolerance, double largestRadius,
               double longestEdge = Box::kInfinity);

    /// They divide the sweep evenly.
    int edges = 1;
    /// How far outside the circle the inner vertices lie, in radii.
    double outward = 0;
};

/// The polyline of a Flattening, with both of its ends.
[[nodiscard]] Ring flattened(const Arc& arc, double tolerance, double largestRadius);

/// The same for a loop. The ring may touch or cross itself where curves run close.
[[nodiscard]] Ring flattened(const Loop& loop, double tolerance, double largestRadius);

} // namespace quadcover
