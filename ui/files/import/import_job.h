#pragma once

#include "core/io/scene/load_scene.h"
#include "ui/document/content.h"

#include <QStringList>

#include <filesystem>
#include <set>

namespace quadcover {

struct ImportRequest {
    /// Either may be empty.
    std::filesystem::path region{};
    std::filesystem::path sensors{};
    InputOptions options{};
    /// Without a region file, the scene that the sensors are to go on.
    std::optional<Content> base{};
    /// Until the user says, sensors that lie far from a scene with its own start a new one instead.
    bool mayLeaveBase = true;
    bool addsToSensors = false;
    /// The sensors are sites for new ones, on the base.
    bool areCandidates = false;
    /// The sensors' column whose values the outcome is to list.
    std::string listedColumn{};

    /// For the scene.
    [[nodiscard]] QString title() const;
    [[nodiscard]] bool hasRegion() const { return !region.empty() || !options.countries.empty(); }
};

/// A region file as read, which serves again while only other choices change.
struct ReadRegion {
    std::filesystem::path path;
    InputOptions options;
    RegionData data;
    Warnings warnings;
    /// Its features as the window's coordinates are: in degrees if it says how.
    std::vector<Feature> shapes;
};

/// As much as could be made of a request: a scene, or an error with what it takes to correct it.
struct ImportOutcome {
    std::shared_ptr<const ReadRegion> region{};
    std::vector<std::size_t> chosenFeatures{};
    std::optional<SensorFile> sensors{};
    /// Only the file's own layout, if the region could not be read.
    std::optional<SensorInterpretation> interpretation{};
    ReadAccount account{};
    std::optional<Content> content{};
    /// Whether its region is that of the base.
    bool keepsRegion = false;
    std::set<std::string> listedValues{};
    QStringList warnings{};
    QString error{};
};

/// For a worker. Throws Cancelled alone.
[[nodiscard]] ImportOutcome runImport(const ImportRequest& request,
                                      const std::shared_ptr<const ReadRegion>& earlier,
                                      const RunControl& control);

} // namespace quadcover
