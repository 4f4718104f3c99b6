#pragma once

#include "core/planning/gaps.h"

namespace quadcover {

/// Hands all of a scene's uncovered demand out to its gaps, and ranks them by it. An uncovered
/// point that is at no gap becomes one of no area.
void addDemandToGaps(TracedGaps& traced, const FlatScene& scene, Job& job);

} // namespace quadcover
