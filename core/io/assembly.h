#pragma once

#include "core/io/input.h"
#include "core/io/regions/region_file.h"
#include "core/io/sensors/sensor_file.h"

namespace quadcover {

/// Makes one scene of two files that have been opened. Without a region, the sensors go on
/// the surface and the region of `base` if that is given. Throws InputError, OptionError or
/// Cancelled.
[[nodiscard]] LoadedScene assembleScene(std::optional<RegionData> region, const SensorFile* sensors,
                                        const Reading& reading, const Scene* base = nullptr);

} // namespace quadcover
