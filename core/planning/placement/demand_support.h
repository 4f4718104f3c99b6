#pragma once

#include "core/base/job.h"
#include "core/geometry/green.h"
#include "core/geometry/rings.h"

namespace quadcover {

/// The part of `rings` that lies in the squares of a quadtree which hold more than `negligible` of
/// a demand. Whatever covers it covers all of the demand there. The squares are split until they
/// are small beside `radius`, which is in the sheet's unit, or are too many.
[[nodiscard]] RingSet supportOf(const RingSet& rings, const Integrator& demand, double negligible,
                                double radius, Job& job);

} // namespace quadcover
