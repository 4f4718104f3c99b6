#pragma once

#include "core/geometry/green.h"
#include "core/geometry/outline.h"

#include <vector>

namespace quadcover {

/// A closed chain with its ground on the left. A stretch without a sweep is straight.
using Loop = std::vector<Arc>;

/// Links an outline's pieces into loops. Where several meet, each goes on along the same ground,
/// so that grounds which touch in a point get separate loops.
[[nodiscard]] std::vector<Loop> loopsOf(const Outline& outline);

/// Negative for a hole.
[[nodiscard]] double areaOf(const Loop& loop, const Integrator& integrator);

[[nodiscard]] Outline outlineOf(const Loop& loop);

/// As ringsAlong gives them for an outline.
[[nodiscard]] std::vector<Ring> ringsAlong(const std::vector<Loop>& loops, double tolerance,
                                           double largestRadius);

} // namespace quadcover
