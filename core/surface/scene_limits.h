#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// Squares of anything larger would overflow, and of anything smaller underflow.
constexpr double kLargestLength = 1e150;
constexpr double kSmallestLength = 1e-150;

/// Returns its bounds. Throws InputError for a vertex that `surface` cannot hold.
Box checkRegion(const Region& region, Surface surface);

/// Throws InputError for a disk that `surface` cannot hold.
void checkDisks(std::span<const Disk> disks, Surface surface);

} // namespace quadcover
