#pragma once

#include "core/base/job.h"
#include "core/surface/sheet.h"
#include "quadcover/scene.h"

#include <memory>
#include <span>

namespace quadcover {

/// Brings a region on the plane to the origin and to a size near 1, by steps that round nothing, so
/// that a tiny or a distant scene is computed like any other. `bounds` is the region's. Throws
/// InputError where doubles cannot resolve it.
[[nodiscard]] std::shared_ptr<const SheetRegion> planeRegion(const Region& region,
                                                             const Box& bounds, Job& job);

/// Adds the disks to a planeRegion. Throws InputError for a circle too flat to resolve.
[[nodiscard]] Sheet planeSheet(std::shared_ptr<const SheetRegion> region,
                               std::span<const Disk> sceneDisks, Job& job);

/// One more disk as planeSheet would lay it, with radius zero if it misses the region's bounds.
/// None for a vast one.
[[nodiscard]] std::optional<Disk> diskOnPlaneSheet(const SheetRegion& region, const Disk& inScene);

} // namespace quadcover
