#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/scene/loaded_scene.h"

namespace quadcover {

/// Gives a scene the demand in one file or the sum of several, cut to windows around its region,
/// with an account of it and warnings. Of `input` it heeds what applies to any file. Returns the
/// fields or bands that could have been chosen. Throws InputError, FieldWanted, OptionError or
/// Cancelled.
std::vector<std::string> loadDemand(LoadedScene& scene,
                                    const std::vector<std::filesystem::path>& files,
                                    const DemandOptions& options, const InputOptions& input = {},
                                    const RunControl& control = {});

/// Whether a file is rather a demand than a region or sensors: a raster, the cells of a grid, or a
/// list of places with people and no radius.
[[nodiscard]] bool looksLikeDemand(const std::filesystem::path& file);

} // namespace quadcover
