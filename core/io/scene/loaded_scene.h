#pragma once

#include "core/io/regions/districts.h"
#include "core/io/source/account.h"
#include "core/io/source/reading.h"
#include "quadcover/scene.h"

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace quadcover {

/// A file that a scene was read from, which no output may destroy.
struct InputFile {
    std::filesystem::path path;
    /// The layer that was read, where the file may have several.
    std::string layer{};
    /// Whether it gave the sensors, and writing them back would keep all that the layer holds.
    bool canBeRewritten = false;
};

/// What is known of a scene's demand besides its values.
struct DemandOrigin {
    std::string title{};
    /// Whether its name or its field speaks of people.
    bool isPeople = false;
    /// The boxes around the region that it was cut to. Beyond them it is not known.
    std::vector<Box> windows{};

    /// Whether a region lies within those.
    [[nodiscard]] bool reaches(const Region& region, Surface surface) const;

    friend bool operator==(const DemandOrigin&, const DemandOrigin&) = default;
};

struct LoadedScene {
    Scene scene{};
    /// One for each disk, or none at all; empty where the file gives none.
    std::vector<std::string> sensorNames{};
    /// The headings of the sensor file's other columns, and for each disk its packed cells in them.
    std::vector<std::string> detailColumns{};
    std::vector<std::string> sensorDetails{};
    Warnings warnings{};
    Districts districts{};
    ReadAccount account{};
    std::vector<InputFile> inputs{};
    /// Whose data it is, for a figure's caption.
    std::string credit{};
    DemandOrigin demandOrigin{};
    /// The sites at which new sensors may go, as a list of sensors without a region. One of no
    /// radius takes that of the new sensors. Null if there are none.
    std::shared_ptr<const LoadedScene> candidates{};

    /// A sensor's name, or else its number from 1, as in "#7".
    [[nodiscard]] std::string nameOf(std::size_t sensor) const;
};

} // namespace quadcover
