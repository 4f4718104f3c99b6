#pragma once

#include "core/io/regions/region_data.h"

namespace quadcover {

/// The numbers of the features that the options choose. Throws InputError if they choose none.
[[nodiscard]] std::vector<std::size_t> chosenFeatures(const RegionData& data,
                                                      const InputOptions& options);

/// The position of a field, by its name in any case. Throws InputError with the names that exist.
[[nodiscard]] std::size_t fieldNamed(const RegionData& data, const std::string& name);

/// From a file's layer to a region that the methods can take: chosen, brought to degrees on the
/// earth, closed if it is lines, repaired and cut to the window. A layer that names no coordinate
/// system is taken to be in degrees, or in `sensorsCrs` if it is beyond them.
[[nodiscard]] Region buildRegion(RegionData data, Surface surface, const std::string& sensorsCrs,
                                 const Reading& reading);

} // namespace quadcover
