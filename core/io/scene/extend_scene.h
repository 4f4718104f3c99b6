#pragma once

// Further files for a scene that has been read.

#include "core/io/scene/loaded_scene.h"
#include "core/io/source/input_options.h"

#include <filesystem>
#include <set>
#include <span>

namespace quadcover {

/// Appends the sensors of `added`, which is on the same surface. Columns of one heading become one,
/// and a column "file" says which list each sensor came from.
void appendSensors(LoadedScene& scene, const LoadedScene& added);

/// Reads another list of sensors onto the scene's region, and appends it. Throws as loadScene does.
void addSensorFile(LoadedScene& scene, const std::filesystem::path& file,
                   const InputOptions& options, const RunControl& control = {});

/// Reads the sites at which new sensors may go, as a list of sensors that needs no radii. Throws as
/// loadScene does.
void takeCandidatesFrom(LoadedScene& scene, const std::filesystem::path& file,
                        const InputOptions& options, const RunControl& control = {});

/// What goes with the disks of placed sensors.
struct PlacedSensors {
    std::vector<std::string> names{};
    /// The scene's, and then those that only the candidates have.
    std::vector<std::string> detailColumns{};
    std::vector<std::string> details{};
};

/// Those at `chosen` candidates keep their names and columns. The others are "New 1", "New 2" and
/// so on, passing over the names that are taken.
[[nodiscard]] PlacedSensors describePlaced(std::size_t count, const LoadedScene* candidates,
                                           std::span<const std::size_t> chosen,
                                           const std::set<std::string>& takenNames,
                                           std::vector<std::string> detailColumns);

/// Takes the districts from a file of their own, each cut to the region. Of the options it uses
/// those for a region's file. Throws as loadScene does.
void takeZonesFrom(LoadedScene& scene, const std::filesystem::path& file, InputOptions options,
                   const RunControl& control = {});

} // namespace quadcover
