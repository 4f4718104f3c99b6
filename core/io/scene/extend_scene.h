#pragma once

// Further files for a scene that has been read.

#include "core/io/scene/loaded_scene.h"
#include "core/io/source/input_options.h"

#include <filesystem>

namespace quadcover {

/// Appends the sensors of `added`, which is on the same surface. Columns of one heading become one,
/// and a column "file" says which list each sensor came from.
void appendSensors(LoadedScene& scene, const LoadedScene& added);

/// Reads another list of sensors onto the scene's region, and appends it. Throws as loadScene does.
void addSensorFile(LoadedScene& scene, const std::filesystem::path& file,
                   const InputOptions& options, const RunControl& control = {});

/// Takes the districts from a file of their own, each cut to the region. Of the options it uses
/// those for a region's file. Throws as loadScene does.
void takeZonesFrom(LoadedScene& scene, const std::filesystem::path& file, InputOptions options,
                   const RunControl& control = {});

} // namespace quadcover
