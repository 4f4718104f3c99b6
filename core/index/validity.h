#pragma once

#include "quadcover/scene.h"

namespace quadcover {

/// Throws InputError unless each part, and all together, wind once or not at all around every
/// point. The coordinates are finite. A fault as thin as their rounding passes, since it changes no
/// area.
void checkRingsBoundARegion(const Region& region);

} // namespace quadcover
