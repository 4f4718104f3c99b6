#pragma once

#include "core/io/reading.h"
#include "core/io/regions/districts.h"
#include "core/scene.h"

#include <filesystem>
#include <string>
#include <vector>

namespace quadcover {

/// Separates the cells within LoadedScene::sensorDetails.
constexpr char kDetailSeparator = '\x1F';

struct LoadedScene {
    Scene scene{};
    /// One for each disk, or none at all; empty where the file gives none.
    std::vector<std::string> sensorNames{};
    /// The headings of the sensor file's other columns, and for each disk its cells in them.
    std::vector<std::string> detailColumns{};
    std::vector<std::string> sensorDetails{};
    Warnings warnings{};
    Districts districts{};

    /// A sensor's name, or else its number from 1, as in "#7".
    [[nodiscard]] std::string nameOf(std::size_t sensor) const;
};

/// Reads a region and its sensors; either path may be empty. The scene is on the earth when either
/// file says that it is. Throws InputError, OptionError or Cancelled.
[[nodiscard]] LoadedScene loadScene(const std::filesystem::path& regionFile,
                                    const std::filesystem::path& sensorFile,
                                    const InputOptions& options = {},
                                    const RunControl& control = {});

} // namespace quadcover
