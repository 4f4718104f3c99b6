#pragma once

#include "core/geometry/outline.h"
#include "core/scene.h"

namespace quadcover {

/// An outline as closed rings of straight edges, which may touch or cross themselves. An arc
/// becomes edges that enclose the same area and stray from it by at most `tolerance` times its
/// radius, or times `largestRadius` if that is less.
[[nodiscard]] std::vector<Ring> ringsAlong(const Outline& outline, double tolerance,
                                           double largestRadius);

/// One arc of those, with both of its ends, which stay where they are. The vertices between lie
/// just outside the circle.
[[nodiscard]] Ring flattened(const Arc& arc, double tolerance, double largestRadius);

/// ringsOf, less the edges that run to and fro along the box's sides and would seem to join what
/// the cut has parted.
[[nodiscard]] std::vector<Ring> ringsWithoutBridges(const Piece& piece, const Box& box);

} // namespace quadcover
