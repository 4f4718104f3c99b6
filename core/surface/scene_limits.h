#pragma once

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <span>
#include <string>

namespace quadcover {

/// Squares of anything larger would overflow, and of anything smaller underflow.
constexpr double kLargestLength = 1e150;
constexpr double kSmallestLength = 1e-150;

/// False for NaN too.
[[nodiscard]] bool isOnSurface(Point point, Surface surface);
/// What a message says of a place that is not.
[[nodiscard]] std::string adviceOnPlaces(Surface surface);

/// Returns its bounds. Throws InputError for a vertex that `surface` cannot hold.
Box checkRegion(const Region& region, Surface surface);

/// Throws InputError for a disk that `surface` cannot hold.
void checkDisk(const Disk& disk, std::size_t sensor, Surface surface);
void checkDisks(std::span<const Disk> disks, Surface surface);

} // namespace quadcover
