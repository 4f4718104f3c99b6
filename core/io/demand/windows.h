#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <vector>

namespace quadcover {

/// A few boxes that hold a region with a margin, so that far islands do not bring the sea between
/// them. They do not overlap, and on the earth lie within ±180°. An empty region has one that holds
/// everything.
[[nodiscard]] std::vector<Box> windowsAround(const Region& region, Surface surface);

/// Joins those that share some area into their bounds, until none do.
void mergeOverlapping(std::vector<Box>& boxes);

/// On the earth, at whichever turn of longitude.
[[nodiscard]] bool meetsAny(const Box& bounds, const std::vector<Box>& windows, Surface surface);

} // namespace quadcover
