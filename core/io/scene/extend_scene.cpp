#include "core/io/scene/extend_scene.h"

#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/regions/build_region.h"
#include "core/io/regions/region_file.h"
#include "core/io/scene/load_scene.h"
#include "core/io/shapes/geos.h"
#include "core/io/shapes/repair.h"
#include "core/io/text/packed_cells.h"

#include <QString>

#include <algorithm>

namespace quadcover {

namespace {

constexpr const char* kSourceColumn = "file";

std::string sensorFileOf(const LoadedScene& scene) {
    return scene.account.sensors
               ? std::filesystem::path(scene.account.sensors->file).filename().string()
               : "";
}

/// `columns`, and then the headings of `added` that it lacks. A heading may stand twice.
std::vector<std::string> mergedColumns(std::vector<std::string> columns,
                                       const std::vector<std::string>& added) {
    for (const std::string& heading : added) {
        if (std::ranges::count(columns, heading) < std::ranges::count(added, heading)) {
            columns.push_back(heading);
        }
    }
    return columns;
}

/// The packed cells of a scene's sensors, under `columns`, which has all of its own headings.
std::vector<std::string> detailsUnder(const std::vector<std::string>& columns,
                                      const LoadedScene& scene) {
    std::vector<std::size_t> positions;
    for (const std::string& heading : scene.detailColumns) {
        std::size_t position = 0;
        while (columns[position] != heading || std::ranges::count(positions, position) > 0) {
            ++position;
        }
        positions.push_back(position);
    }
    const std::string source = sensorFileOf(scene);
    std::vector<std::string_view> blank(columns.size());
    std::ranges::transform(columns, blank.begin(), [&](const std::string& heading) {
        return heading == kSourceColumn ? std::string_view(source) : std::string_view();
    });
    std::vector<std::string> details;
    for (std::size_t sensor = 0; sensor < scene.scene.disks.size(); ++sensor) {
        std::vector<std::string_view> cells = blank;
        const std::vector<std::string_view> own = unpackCells(
            sensor < scene.sensorDetails.size() ? std::string_view(scene.sensorDetails[sensor])
                                                : "",
            positions.size());
        for (std::size_t i = 0; i < own.size(); ++i) {
            cells[positions[i]] = own[i];
        }
        details.push_back(packCells(cells));
    }
    return details;
}

/// The region's reader words its remedies with the region's flags.
std::string withFlagsForZones(const std::string& message) {
    return QString::fromStdString(message)
        .replace("--crs", "--zones-crs")
        .replace("--layer", "--zones-layer")
        .toStdString();
}

std::string withFlagsForCandidates(const std::string& message) {
    return QString::fromStdString(message)
        .replace("--sensors-crs", "--candidates-crs")
        .replace("--sensors-layer", "--candidates-layer")
        .replace("--columns", "--candidates-columns")
        .toStdString();
}

LoadedScene sensorsOnto(const Scene& scene, const std::filesystem::path& file, bool areCandidates,
                        const InputOptions& options, const RunControl& control) {
    Warnings warnings;
    const Reading reading{options, warnings, control};
    const SensorFile sensors = openSensors(SourceFile(file), reading.between(0, 0.3));
    if (sensors.saysEarth() && scene.surface == Surface::Plane && !options.planar) {
        sensors.file.refuse(Message::tr("it is on the earth, and the scene is on the plane; use "
                                        "--planar to take its coordinates as plain numbers")
                                .text());
    }
    LoadedScene list = assembleScene(
        {.sensors = &sensors, .base = &scene, .isAdded = true, .areCandidates = areCandidates},
        reading.between(0.3, 1));
    limitSensors(scene.disks.size() + list.scene.disks.size(), sensors.file);
    list.scene.region.clear();
    list.warnings = std::move(warnings);
    return list;
}

BuiltRegion readZones(const SourceFile& file, Surface surface, const Reading& reading) {
    try {
        RegionData data = openRegion(file, reading.between(0, 0.3));
        if (surface == Surface::Plane && !data.layer.crs.empty() && !reading.options.planar) {
            file.refuse(Message::tr("it is on the earth, and the scene is on the plane; use "
                                    "--planar to take its coordinates as plain numbers")
                            .text());
        }
        const RegionInterpretation interpretation =
            interpretRegion(data, surface, "", {}, reading.options);
        return buildRegion(std::move(data), interpretation, reading.between(0.3, 1));
    } catch (const InputError& error) {
        throw InputError(withFlagsForZones(error.what()));
    }
}

/// Returns how many lie outside it, and were dropped.
std::size_t cutToRegion(Districts& districts, const Scene& scene, const Reading& reading) {
    const auto comparable = [&](const Region& region) {
        const bool passesSeam = scene.surface == Surface::Earth &&
                                Box::world().intersection(boundsOf(region)) != boundsOf(region);
        return passesSeam ? foldedOntoOneTurn(region, Box::around({}, 540))
                          : repairRegion(region).region;
    };
    const Geos geos;
    const Geos::Geometry whole = geos.multiPolygon(comparable(scene.region));
    const Geos::Prepared prepared = geos.prepare(whole);
    for (Districts::District& district : districts.all) {
        reading.checkpoint();
        const Geos::Geometry shape = geos.multiPolygon(comparable(district.region));
        if (GEOSPreparedIntersects_r(geos.context(), prepared.get(), shape.get()) != 1) {
            district.region.clear();
        } else if (GEOSPreparedCovers_r(geos.context(), prepared.get(), shape.get()) != 1) {
            district.region = geos.regionOf(
                *geos.own(GEOSIntersection_r(geos.context(), whole.get(), shape.get())));
        }
    }
    return std::erase_if(
        districts.all, [](const Districts::District& district) { return district.region.empty(); });
}

} // namespace

void appendSensors(LoadedScene& scene, const LoadedScene& added) {
    std::vector<std::string> columns = mergedColumns(scene.detailColumns, added.detailColumns);
    if (std::ranges::count(columns, kSourceColumn) == 0) {
        columns.emplace_back(kSourceColumn);
    }
    scene.sensorDetails = detailsUnder(columns, scene);
    std::ranges::move(detailsUnder(columns, added), std::back_inserter(scene.sensorDetails));
    scene.detailColumns = std::move(columns);
    scene.sensorNames.resize(scene.scene.disks.size());
    std::ranges::copy(added.sensorNames, std::back_inserter(scene.sensorNames));
    std::ranges::copy(added.scene.disks, std::back_inserter(scene.scene.disks));
    scene.sensorNames.resize(scene.scene.disks.size());
    std::ranges::copy(added.warnings, std::back_inserter(scene.warnings));
    std::ranges::copy(added.inputs, std::back_inserter(scene.inputs));
    std::ranges::for_each(scene.inputs, [](InputFile& input) { input.canBeRewritten = false; });
    if (added.account.sensors) {
        scene.account.addedSensors.push_back(*added.account.sensors);
    }
}

void addSensorFile(LoadedScene& scene, const std::filesystem::path& file,
                   const InputOptions& options, const RunControl& control) {
    appendSensors(scene, sensorsOnto(scene.scene, file, false, options, control));
}

void takeCandidatesFrom(LoadedScene& scene, const std::filesystem::path& file,
                        const InputOptions& options, const RunControl& control) {
    try {
        scene.candidates =
            std::make_shared<LoadedScene>(sensorsOnto(scene.scene, file, true, options, control));
    } catch (const InputError& error) {
        throw InputError(withFlagsForCandidates(error.what()));
    }
    const LoadedScene& sites = *scene.candidates;
    if (sites.scene.disks.empty()) {
        SourceFile(file).refuse(Message::tr("it lists no site; give at least one").text());
    }
    scene.account.candidates = sites.account.sensors;
    scene.inputs.insert(scene.inputs.begin(),
                        {sites.inputs.back().path, sites.inputs.back().layer});
    std::ranges::transform(sites.warnings, std::back_inserter(scene.warnings),
                           withFlagsForCandidates);
}

PlacedSensors describePlaced(std::size_t count, const LoadedScene* candidates,
                             std::span<const std::size_t> chosen,
                             const std::set<std::string>& takenNames,
                             std::vector<std::string> detailColumns) {
    PlacedSensors placed{.detailColumns = std::move(detailColumns),
                         .details = std::vector<std::string>(count)};
    if (candidates != nullptr && !chosen.empty()) {
        LoadedScene picked{.scene = {.disks = std::vector<Disk>(count)},
                           .detailColumns = candidates->detailColumns};
        for (const std::size_t site : chosen) {
            const bool isNamed =
                site < candidates->sensorNames.size() && !candidates->sensorNames[site].empty();
            placed.names.push_back(isNamed ? candidates->sensorNames[site]
                                           : Message::tr("Site %1").with(site + 1));
            picked.sensorDetails.push_back(
                site < candidates->sensorDetails.size() ? candidates->sensorDetails[site] : "");
        }
        placed.detailColumns = mergedColumns(std::move(placed.detailColumns), picked.detailColumns);
        placed.details = detailsUnder(placed.detailColumns, picked);
    }
    for (int serial = 1; placed.names.size() < count; ++serial) {
        if (std::string name = Message::tr("New %1").with(serial); !takenNames.contains(name)) {
            placed.names.push_back(std::move(name));
        }
    }
    return placed;
}

void takeZonesFrom(LoadedScene& scene, const std::filesystem::path& file, InputOptions options,
                   const RunControl& control) {
    options.keepsDistricts = true;
    Warnings warnings;
    const Reading reading{options, warnings, control};
    const SourceFile source(file);
    BuiltRegion built = readZones(source, scene.scene.surface, reading.between(0, 0.9));
    if (built.districts.all.empty()) {
        source.refuse(Message::tr("zones need polygons with a field that names them; use a format "
                                  "with attributes, such as GeoJSON")
                          .text());
    }
    const std::size_t outside = cutToRegion(built.districts, scene.scene, reading);
    if (built.districts.all.empty()) {
        source.refuse(
            Message::tr("none of its polygons meets the region; check its coordinate system")
                .text());
    }
    built.account.outside = outside;
    scene.districts = std::move(built.districts);
    scene.inputs.insert(scene.inputs.begin(), {source.name(), built.account.layer});
    scene.account.zones = std::move(built.account);
    std::ranges::transform(warnings, std::back_inserter(scene.warnings), withFlagsForZones);
}

} // namespace quadcover
