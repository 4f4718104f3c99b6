#include "core/io/input.h"

#include "core/geometry/rings.h"
#include "core/io/regions/region_file.h"
#include "core/io/regions/repair.h"
#include "core/io/sensors/sensor_file.h"
#include "core/io/source_file.h"

namespace quadcover {
namespace {

Surface surfaceOf(const SourceFile& file, const RegionData& region, bool sensorsInDegrees,
                  const InputOptions& options, Warnings& warnings) {
    if (options.planar || (region.frame == RegionFrame::Unknown && !sensorsInDegrees)) {
        return Surface::Plane;
    }
    if (region.frame == RegionFrame::Other) {
        file.refuse(
            Message::tr("its coordinate system is %1; convert it to WGS 84 longitude and latitude, "
                        "or pass --planar to take its coordinates as plain numbers")
                .with(region.frameName));
    }
    const Box bounds = boundsOf(region.polygons);
    constexpr Box kDegrees{{-360, -90}, {360, 90}};
    if (!kDegrees.contains(bounds.min) || !kDegrees.contains(bounds.max)) {
        file.refuse(
            Message::tr(
                "its coordinates run from %1 to %2, which are not longitudes and latitudes; if the "
                "two are swapped, swap them back, and if they are plain numbers, pass --planar")
                .with(bounds.min, bounds.max));
    }
    if (region.frame == RegionFrame::Unknown) {
        warnings.push_back(file.remark(Message::tr("it names no coordinate system, and is taken as "
                                                   "longitude and latitude like the sensors")
                                           .text()));
    }
    return Surface::Earth;
}

/// On the earth a window comes round every 360 degrees, and files may count from -180 or from 0.
std::vector<Box> copiesOf(Box window, Surface surface) {
    if (surface == Surface::Plane) {
        if (!window.hasArea()) {
            throw OptionError(
                Message::tr("--bbox is W,S,E,N, and on the plane W must be below E").text());
        }
        return {window};
    }
    window.max.x += window.min.x > window.max.x ? 360 : 0;
    window.max.x = std::min(window.max.x, window.min.x + 360);
    return {window.relativeTo({360, 0}), window, window.relativeTo({-360, 0})};
}

} // namespace

LoadedScene loadScene(const std::filesystem::path& regionFile,
                      const std::filesystem::path& sensorFile, const InputOptions& options) {
    const SourceFile regionSource(regionFile);
    std::optional<SensorFile> sensors;
    if (!sensorFile.empty()) {
        sensors.emplace(SourceFile(sensorFile));
    }
    LoadedScene loaded;
    RegionData region = readRegion(regionSource, loaded.warnings);
    Scene& scene = loaded.scene;
    scene.surface = surfaceOf(regionSource, region, sensors && sensors->isInDegrees(), options,
                              loaded.warnings);

    const std::vector<Box> windows =
        options.window ? copiesOf(*options.window, scene.surface) : std::vector<Box>{};
    const Box bounds = boundsOf(region.polygons);
    RepairedRegion repaired = repairRegion(std::move(region.polygons), windows);
    if (repaired.faultCount > 0) {
        loaded.warnings.push_back(regionSource.remark(
            Message::tr("repaired invalid polygons: %1 in all, the first at %2 (%3); whatever an "
                        "outline encloses is kept")
                .with(repaired.faultCount, repaired.firstFault, repaired.firstReason)));
    }
    scene.region = std::move(repaired.region);
    if (scene.region.empty()) {
        regionSource.refuse(options.window
                                ? Message::tr("none of it lies inside --bbox; it runs from %1 to "
                                              "%2, and the box is given as W,S,E,N")
                                      .with(bounds.min, bounds.max)
                                : Message::tr("its polygons enclose no area; a region needs three "
                                              "vertices that are not on one line")
                                      .text());
    }
    if (sensors) {
        sensors->readInto(loaded);
    }
    return loaded;
}

} // namespace quadcover
