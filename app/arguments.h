#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/project/project.h"
#include "core/io/scene/loaded_scene.h"
#include "quadcover/coverage.h"

#include <CLI/CLI.hpp>

namespace quadcover {

/// SCENE and the flags that say how to read it.
class SceneArguments {
public:
    void declareOn(CLI::App& command);

    [[nodiscard]] bool isGiven() const { return !files_.empty() || !example_.empty(); }
    [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
    [[nodiscard]] const std::string& example() const { return example_; }
    [[nodiscard]] const InputOptions& input() const { return input_; }

    /// Throws OptionError if the flags for input have nothing to read, or the files are too many
    /// for them.
    void checkSources() const;

    /// Turns --radius into the radius of new sensors, which those without one get too.
    void declareNewRadiusOn(CLI::App& command);
    [[nodiscard]] const std::string& newRadius() const { return spareRadius_; }
    /// Adds --zones, and the flags for a file of zones.
    void declareZonesOn(CLI::App& command, const std::string& help);
    [[nodiscard]] const std::string& zoneField() const { return zoneField_; }
    /// Keeps the fields of the region's file even without --zones, for a project.
    void keepRegionFields() { keepsRegionFields_ = true; }

    /// Adds --candidates, and the flags for its file.
    void declareCandidatesOn(CLI::App& command);
    [[nodiscard]] const std::string& candidatesFile() const { return candidatesFile_; }

    /// Adds --demand, and the flags for its file.
    void declareDemandOn(CLI::App& command);
    [[nodiscard]] std::vector<std::filesystem::path> demandFiles() const {
        return {demandFiles_.begin(), demandFiles_.end()};
    }
    [[nodiscard]] const DemandOptions& demandOptions() const { return demand_; }

    struct Opened {
        LoadedScene measurable;
        /// If the scene is from one.
        std::optional<Project> project{};
    };
    /// Needs an example, a project, or a region and its sensors. Throws OptionError or InputError.
    [[nodiscard]] Opened open(bool needsSensors = true) const;

private:
    [[nodiscard]] Opened openScene(bool needsSensors) const;

    std::vector<std::string> files_;
    std::string example_;
    InputOptions input_;
    std::string zoneField_;
    bool keepsRegionFields_ = false;
    std::string zonesFile_;
    InputOptions zonesInput_;
    std::string spareRadius_;
    std::string candidatesFile_;
    InputOptions candidatesInput_;
    std::vector<std::string> demandFiles_;
    DemandOptions demand_;
};

} // namespace quadcover
