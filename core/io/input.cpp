#include "core/io/input.h"

#include "core/io/assembly.h"

namespace quadcover {

std::string LoadedScene::nameOf(std::size_t sensor) const {
    const bool isNamed = sensor < sensorNames.size() && !sensorNames[sensor].empty();
    return isNamed ? sensorNames[sensor] : std::string("#").append(std::to_string(sensor + 1));
}

LoadedScene loadScene(const std::filesystem::path& regionFile,
                      const std::filesystem::path& sensorFile, const InputOptions& options,
                      const RunControl& control) {
    Warnings warnings;
    const Reading reading{options, warnings, control};
    // Both are opened first, so that a wrong name is told before a long read.
    const auto open = [](const std::filesystem::path& path) {
        return path.empty() ? std::nullopt : std::optional<SourceFile>(path);
    };
    const std::optional<SourceFile> regionSource = open(regionFile);
    const std::optional<SourceFile> sensorSource = open(sensorFile);

    std::optional<RegionData> region;
    if (regionSource) {
        region = readRegion(*regionSource, reading.between(0, 0.3));
    }
    std::optional<SensorFile> sensors;
    if (sensorSource) {
        sensors.emplace(*sensorSource, reading.between(0.3, 0.4));
    }
    LoadedScene loaded =
        assembleScene(std::move(region), sensors ? &*sensors : nullptr, reading.between(0.4, 1));
    loaded.warnings = std::move(warnings);
    return loaded;
}

} // namespace quadcover
