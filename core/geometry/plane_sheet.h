#pragma once

#include "core/geometry/sheet.h"
#include "core/job.h"
#include "core/scene.h"

namespace quadcover {

/// Brings a planar scene to the origin and to a size near 1, by steps that round nothing in its
/// region, so that a tiny or a distant scene is computed like any other. `bounds` is the region's.
/// Throws InputError where doubles cannot resolve the scene.
[[nodiscard]] Sheet planeSheet(const Region& region, const Box& bounds,
                               std::span<const Disk> sceneDisks, Job& job);

} // namespace quadcover
