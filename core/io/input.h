#pragma once

#include "core/geometry/box.h"
#include "core/scene.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

/// The choices that a user makes about a scene's files.
struct InputOptions {
    /// Keeps the region inside this box. On the earth, min.x > max.x crosses the antimeridian.
    std::optional<Box> window{};
    /// Takes coordinates and radii as plain numbers, whatever the files declare.
    bool planar = false;

    friend bool operator==(const InputOptions&, const InputOptions&) = default;
};

/// What a reader has to tell the user about a file that it could still use.
using Warnings = std::vector<std::string>;

struct LoadedScene {
    Scene scene{};
    /// One for each disk; empty where the file gives none.
    std::vector<std::string> sensorNames{};
    Warnings warnings{};
};

/// Reads a region and, unless the path is empty, its sensors. The scene is on the earth when either
/// file says that it is in longitude and latitude. Throws InputError.
[[nodiscard]] LoadedScene loadScene(const std::filesystem::path& regionFile,
                                    const std::filesystem::path& sensorFile,
                                    const InputOptions& options = {});

} // namespace quadcover
