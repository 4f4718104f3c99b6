#pragma once

#include "core/io/regions/districts.h"
#include "core/io/regions/region_data.h"

namespace quadcover {

/// From a file's layer to a region that the methods can take: chosen, brought to degrees on the
/// earth, closed if it is lines, repaired and cut to the window. A layer that names no coordinate
/// system is taken to be in degrees, or in `sensorsCrs` if it is beyond them. Fills in `districts`
/// unless that is null.
[[nodiscard]] Region buildRegion(RegionData data, Surface surface, const std::string& sensorsCrs,
                                 const Reading& reading, Districts* districts);

} // namespace quadcover
