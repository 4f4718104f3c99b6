#include "core/io/scene/load_scene.h"

#include "core/io/regions/build_region.h"
#include "core/io/scene/extend_scene.h"
#include "core/io/scene/sense_check.h"
#include "core/io/sensors/build_sensors.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/text/words.h"
#include "core/io/world/countries.h"

#include <algorithm>

namespace quadcover {
namespace {

Surface surfaceOf(const OpenFiles& files, const InputOptions& options) {
    const bool regionSaysEarth = files.region && !files.region->layer.crs.empty();
    return !options.planar &&
                   (regionSaysEarth || (files.sensors != nullptr && files.sensors->saysEarth()))
               ? Surface::Earth
               : Surface::Plane;
}

std::vector<Point> placesInDegrees(const SensorFile* sensors) {
    std::vector<Point> places;
    if (sensors != nullptr && !sensors->layout.isOrderAssumed &&
        (sensors->layout.isInDegrees || sensors->crs == kLonLat)) {
        for (const TableRow& row : sensors->layout.sample) {
            const std::optional<Point> place = sensors->layout.placeIn(row);
            places.insert(places.end(), place ? 1 : 0, place.value_or(Point()));
        }
    }
    return places;
}

/// One file may give both the region and the sensors, each from a layer of its own.
void noteUnusedLayers(std::vector<std::string> unused, const FileAccount& account,
                      const FileAccount* other, const Reading& reading) {
    constexpr std::size_t kMostListed = 10;
    if (other != nullptr && other->file == account.file) {
        std::erase(unused, other->layer);
    }
    const std::size_t count = unused.size();
    unused.resize(std::min(count, kMostListed));
    const std::string warning =
        Message::tr("%1: its other layers, sheets or members were not used (%2): %3")
            .with(account.file, count, listOf(unused, excerpt));
    if (count > 0 && std::ranges::count(reading.warnings, warning) == 0) {
        reading.warnings.push_back(warning);
    }
}

void addSensors(const OpenFiles& files, const std::string& regionCrs, LoadedScene& loaded,
                const Reading& reading) {
    const SensorFile& sensors = *files.sensors;
    const SensorInterpretation interpretation = interpretSensors(
        sensors,
        {loaded.scene.surface, boundsOf(loaded.scene.region), regionCrs, files.areCandidates},
        reading.options);
    if (files.onInterpreted) {
        files.onInterpreted(interpretation);
    }
    SensorList list = buildSensors(sensors, interpretation, reading);
    loaded.scene.disks = std::move(list.disks);
    loaded.sensorNames = std::move(list.names);
    loaded.detailColumns = std::move(list.detailColumns);
    loaded.sensorDetails = std::move(list.details);
    loaded.account.sensors = list.account;
    const bool isWholeLayer =
        sensors.layer->file.name() == sensors.file.name() &&
        (sensors.layer->folders.empty() || reading.options.sensorsLayer.empty());
    loaded.inputs.push_back(
        {sensors.file.name(), sensors.layer->name, list.isLossless && isWholeLayer});
    checkSense(loaded.scene, list.account, list.hasUnits, sensors.file, reading);
}

void addOtherLists(LoadedScene& loaded, const Reading& reading) {
    const InputOptions& options = reading.options;
    for (const std::string& file : options.addedSensors) {
        addSensorFile(loaded, file, options, {reading.control.stop});
    }
    if (!options.addedSensors.empty() && !options.sensorsWhere.empty() &&
        loaded.scene.disks.empty()) {
        throw InputError(
            Message::tr(
                "no row of %1 or of the other lists meets --sensors-where; check its values")
                .with(options.addedSensors.front()));
    }
}

} // namespace

LoadedScene assembleScene(OpenFiles files, const Reading& reading) {
    LoadedScene loaded;
    loaded.scene = files.base != nullptr && !files.region
                       ? Scene{files.base->surface, files.base->region}
                       : Scene{surfaceOf(files, reading.options)};
    const std::string regionCrs = files.region ? files.region->layer.crs : "";
    const std::vector<std::string> unusedOfRegion =
        files.region ? files.region->choice.unused : std::vector<std::string>();
    if (files.region) {
        const RegionInterpretation interpretation = interpretRegion(
            *files.region, loaded.scene.surface, files.sensors != nullptr ? files.sensors->crs : "",
            placesInDegrees(files.sensors), reading.options);
        if (files.region->isBuiltIn) {
            loaded.credit = kLandCredit;
        } else {
            loaded.inputs.push_back({files.region->account.file, files.region->layer.name});
        }
        BuiltRegion built =
            buildRegion(std::move(*files.region), interpretation, reading.between(0, 0.5));
        loaded.scene.region = std::move(built.region);
        loaded.districts = std::move(built.districts);
        loaded.account.region = std::move(built.account);
    }
    if (files.sensors != nullptr) {
        addSensors(files, regionCrs, loaded, reading.between(0.5, 1));
    }
    const std::optional<RegionAccount>& region = loaded.account.region;
    const std::optional<SensorAccount>& sensors = loaded.account.sensors;
    if (region) {
        noteUnusedLayers(unusedOfRegion, *region, sensors ? &*sensors : nullptr, reading);
    }
    if (sensors) {
        noteUnusedLayers(files.sensors->choice.unused, *sensors, region ? &*region : nullptr,
                         reading);
    }
    if (!files.isAdded) {
        addOtherLists(loaded, reading);
    }
    std::ranges::move(std::exchange(loaded.warnings, {}), std::back_inserter(reading.warnings));
    reading.report(1);
    return loaded;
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

    OpenFiles files;
    if (regionSource) {
        files.region = openRegion(*regionSource, reading.between(0, 0.3));
    } else if (!options.countries.empty()) {
        files.region = openCountries(options.countries);
    }
    std::optional<SensorFile> sensors;
    if (sensorSource) {
        files.sensors = &sensors.emplace(openSensors(*sensorSource, reading.between(0.3, 0.4)));
    }
    LoadedScene loaded = assembleScene(std::move(files), reading.between(0.4, 1));
    loaded.warnings = std::move(warnings);
    return loaded;
}

} // namespace quadcover
