#pragma once

// Reading has three steps, and only the second may guess. Each file is decoded into typed cells and
// geometries (formats/), these are interpreted (tables/, interpretRegion, interpretSensors), and
// the scene is built from the interpretations.

#include "core/io/regions/region_file.h"
#include "core/io/scene/loaded_scene.h"
#include "core/io/sensors/interpretation.h"

namespace quadcover {

/// Reads a region and its sensors; either path may be empty, and the options' countries stand for
/// the first. The scene is on the earth when either file says that it is. Throws InputError,
/// OptionError or Cancelled.
[[nodiscard]] LoadedScene loadScene(const std::filesystem::path& regionFile,
                                    const std::filesystem::path& sensorFile,
                                    const InputOptions& options = {},
                                    const RunControl& control = {});

/// What loadScene does once the files are open.
struct OpenFiles {
    std::optional<RegionData> region{};
    const SensorFile* sensors = nullptr;
    /// Without a region, the sensors go on the surface and the region of this scene.
    const Scene* base = nullptr;
    /// Gets the interpretation of the sensors before they are built from it, which may fail.
    std::function<void(const SensorInterpretation&)> onInterpreted{};
    /// The sensors are themselves one of the added lists.
    bool isAdded = false;
    /// They are sites for new sensors, and need no radius.
    bool areCandidates = false;
};
[[nodiscard]] LoadedScene assembleScene(OpenFiles files, const Reading& reading);

} // namespace quadcover
