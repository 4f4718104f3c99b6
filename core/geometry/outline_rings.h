#pragma once

#include "core/geometry/outline.h"
#include "core/scene.h"

namespace quadcover {

/// An outline as closed rings of straight edges, which may touch or cross themselves. An arc
/// becomes edges that enclose the same area and stray from it by at most `tolerance` times its
/// radius, or times `largestRadius` if that is less.
[[nodiscard]] std::vector<Ring> ringsAlong(const Outline& outline, double tolerance,
                                           double largestRadius);

} // namespace quadcover
