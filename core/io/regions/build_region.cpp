#include "core/io/regions/build_region.h"

#include "core/geometry/rings.h"
#include "core/io/coordinate_system.h"
#include "core/io/regions/choose_features.h"
#include "core/io/regions/coastline.h"
#include "core/io/regions/repair.h"
#include "core/io/regions/to_degrees.h"

#include <utility>

namespace quadcover {
namespace {

/// On the earth a window comes round every 360 degrees, and files may count from -180 or from 0.
std::vector<Box> copiesOf(Box window, Surface surface) {
    if (surface == Surface::Plane) {
        if (!window.hasArea()) {
            throw OptionError(
                Message::tr("--bbox is W,S,E,N, and on the plane W must be below E").text());
        }
        return {window};
    }
    if (std::max(-window.min.y, window.max.y) > 90.001 ||
        std::max(std::abs(window.min.x), std::abs(window.max.x)) > 540) {
        throw OptionError(Message::tr("on the earth --bbox is W,S,E,N in degrees, with latitudes "
                                      "within 90, whatever the file's own coordinates are")
                              .text());
    }
    window.max.x += window.min.x > window.max.x ? 360 : 0;
    window.max.x = std::min(window.max.x, window.min.x + 360);
    return {window.relativeTo({360, 0}), window, window.relativeTo({-360, 0})};
}

std::string systemOf(const RegionData& data, const std::string& sensorsCrs,
                     const Reading& reading) {
    if (!data.crs.empty()) {
        return data.crs;
    }
    Box bounds;
    forEachChain(data.features, [&](const Ring& ring) { bounds.include(boundsOf(ring)); });
    const bool fitsDegrees = bounds.intersection(Box::around({}, 361)) == bounds;
    std::string crs = fitsDegrees || sensorsCrs.empty() ? kLonLat : sensorsCrs;
    reading.warnings.push_back(data.file.remark(
        Message::tr("it names no coordinate system, and is taken to be in %1; --crs overrules that")
            .with(CoordinateSystem(crs).name())));
    return crs;
}

Districts districtsOf(const RegionData& data, std::span<const Box> windows,
                      const Reading& reading) {
    Districts districts{data.file.name()};
    if (data.fields.empty() || !data.hasPolygons()) {
        return districts;
    }
    districts.fields = data.fields;
    for (const Feature& feature : data.features) {
        Region region =
            windows.empty()
                ? feature.polygons
                : repairRegion(feature.polygons, windows, {reading.control.stop}).region;
        std::erase_if(region, [](const Polygon& part) { return part.outline.size() < 3; });
        for (Polygon& part : region) {
            std::erase_if(part.holes, [](const Ring& hole) { return hole.size() < 3; });
        }
        if (!region.empty()) {
            districts.all.push_back({std::move(region), feature.values});
        }
    }
    return districts;
}

Region polygonsOf(RegionData& data, Surface surface, const Reading& reading) {
    Region polygons;
    std::vector<Ring> lines;
    for (Feature& feature : data.features) {
        std::ranges::move(feature.polygons, std::back_inserter(polygons));
        std::ranges::move(feature.lines, std::back_inserter(lines));
    }
    if (const std::size_t left = data.others + (polygons.empty() ? 0 : lines.size()); left > 0) {
        reading.warnings.push_back(data.file.remark(
            Message::tr("features that are not polygons were left out: %1").with(left)));
    }
    return polygons.empty() ? landWithin(std::move(lines), surface, data.file, reading)
                            : std::move(polygons);
}

} // namespace

Region buildRegion(RegionData data, Surface surface, const std::string& sensorsCrs,
                   const Reading& reading, Districts* districts) {
    const SourceFile& file = data.file;
    if (!data.problem.empty()) {
        file.refuse(data.problem);
    }
    const std::optional<Box>& window = reading.options.window;
    const std::vector<Box> windows = window ? copiesOf(*window, surface) : std::vector<Box>{};
    std::vector<Feature> chosen;
    for (const std::size_t number : chosenFeatures(data, reading.options)) {
        chosen.push_back(std::move(data.features[number]));
    }
    data.features = std::move(chosen);
    if (surface == Surface::Earth) {
        toDegrees(data.features, systemOf(data, sensorsCrs, reading), file, reading);
    }
    if (districts != nullptr) {
        *districts = districtsOf(data, windows, reading);
    }
    Region polygons = polygonsOf(data, surface, reading);
    const Box bounds = boundsOf(polygons);
    if (bounds.hasArea() && bounds.intersection(Box::around({}, 1e150)) != bounds) {
        file.refuse(Message::tr("coordinates must be finite numbers no larger than 1e150").text());
    }

    RepairedRegion repaired =
        repairRegion(std::move(polygons), windows, reading.between(0.2, 1).control);
    if (repaired.faultCount > 0) {
        reading.warnings.push_back(
            file.remark(Message::tr("repaired invalid polygons: %1 in all, the first at %2 (%3); "
                                    "whatever an outline encloses is kept")
                            .with(repaired.faultCount, repaired.firstFault, repaired.firstReason)));
    }
    if (repaired.region.empty()) {
        file.refuse(window && bounds.hasArea()
                        ? Message::tr("none of it lies inside --bbox; it runs from %1 to %2, and "
                                      "the box is given as W,S,E,N")
                              .with(bounds.min, bounds.max)
                        : Message::tr("its polygons enclose no area; a region needs three vertices "
                                      "that are not on one line")
                              .text());
    }
    return withinOneTurn(std::move(repaired.region), surface);
}

} // namespace quadcover
