#include "core/io/regions/build_region.h"

#include "core/geometry/rings.h"
#include "core/io/regions/choose_features.h"
#include "core/io/regions/coastline.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/repair.h"
#include "core/io/text/packed_cells.h"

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

Districts districtsOf(const DataLayer& layer, std::span<const Box> windows,
                      const Reading& reading) {
    Districts districts{layer.file.name()};
    if (layer.fields.empty() || !hasPolygons(layer.features)) {
        return districts;
    }
    districts.fields = layer.fields;
    for (const Feature& feature : layer.features) {
        Region region =
            windows.empty()
                ? feature.shapes.polygons
                : repairRegion(feature.shapes.polygons, windows, {reading.control.stop}).region;
        std::erase_if(region, [](const Polygon& part) { return part.outline.size() < 3; });
        for (Polygon& part : region) {
            std::erase_if(part.holes, [](const Ring& hole) { return hole.size() < 3; });
        }
        std::vector<std::string_view> values;
        for (const auto& [field, value] : feature.attributes) {
            values.resize(std::max<std::size_t>(values.size(), field + 1));
            values[field] = value.text;
        }
        if (!region.empty()) {
            districts.all.push_back({std::move(region), packCells(values)});
        }
    }
    return districts;
}

/// Lines are a coast only where there are no polygons.
Region polygonsOf(DataLayer& layer, Surface surface, RegionAccount& account,
                  const Reading& reading) {
    const bool isOfPolygons = hasPolygons(layer.features);
    Region polygons;
    std::vector<Ring> lines;
    std::vector<std::size_t> leftOut;
    for (auto& [number, shapes, attributes, fault] : layer.features) {
        const bool isUsed = isOfPolygons ? !shapes.polygons.empty() : !shapes.lines.empty();
        leftOut.insert(leftOut.end(), !isUsed || (isOfPolygons && !shapes.lines.empty()) ? 1 : 0,
                       number);
        account.features += isUsed ? 1U : 0U;
        std::ranges::move(shapes.polygons, std::back_inserter(polygons));
        std::ranges::move(shapes.lines, std::back_inserter(lines));
    }
    if (!leftOut.empty()) {
        reading.warnings.push_back(
            layer.remark(Message::tr("it is not a polygon, or not all of it, and that was left "
                                     "out; features like it: %1")
                             .with(leftOut.size()),
                         leftOut.front()));
    }
    account.polygons = polygons.size();
    std::ranges::for_each(polygons,
                          [&](const Polygon& polygon) { account.holes += polygon.holes.size(); });
    account.lines = isOfPolygons ? 0 : lines.size();
    if (!isOfPolygons && lines.empty()) {
        layer.file.refuse(Message::tr("it holds no polygons and no lines; a region is made of "
                                      "those, and comes before the sensors")
                              .text());
    }
    return isOfPolygons ? std::move(polygons)
                        : landWithin(std::move(lines), surface, layer.file, reading);
}

} // namespace

RegionInterpretation interpretRegion(const RegionData& data, Surface surface,
                                     const std::string& sensorsCrs,
                                     std::span<const Point> sensorPlaces,
                                     const InputOptions& options) {
    if (!data.choice.question.empty()) {
        SourceFile(data.account.file, "?").refuse(data.choice.question);
    }
    RegionInterpretation interpretation{surface, chosenFeatures(data.layer, options)};
    if (surface == Surface::Plane) {
        return interpretation;
    }
    const Box bounds = boundsOfFeatures(data.layer.features);
    const bool fitsDegrees = bounds.intersection(Box::around({}, 361)) == bounds;
    const auto near = [&](bool swapsAxes) {
        const Box around = Box::around(bounds.centre(), bounds.longerSide());
        return std::ranges::count_if(sensorPlaces, [&](Point place) {
            return around.contains(swapsAxes ? Point{place.y, place.x} : place);
        });
    };
    interpretation.swapsAxes = data.isOrderAssumed && fitsDegrees && near(true) > 4 * near(false);
    interpretation.isCrsAssumed = data.layer.crs.empty();
    if (interpretation.isCrsAssumed) {
        interpretation.crs = fitsDegrees || sensorsCrs.empty() ? kLonLat : sensorsCrs;
        interpretation.crsReason =
            Message::tr("assumed, since the sensors are on the earth").text();
    } else {
        interpretation.crs = data.layer.crs;
        interpretation.crsReason = options.crs.empty() ? Message::tr("as the file says").text()
                                                       : Message::tr("as chosen").text();
    }
    return interpretation;
}

BuiltRegion buildRegion(RegionData data, const RegionInterpretation& interpretation,
                        const Reading& reading) {
    DataLayer& layer = data.layer;
    const SourceFile& file = layer.file;
    const Surface surface = interpretation.surface;
    const std::optional<Box>& window = reading.options.window;
    const std::vector<Box> windows = window ? copiesOf(*window, surface) : std::vector<Box>{};
    BuiltRegion built{.account = data.account};
    std::vector<Feature> chosen;
    for (const std::size_t position : interpretation.features) {
        if (const Feature& feature = chosen.emplace_back(std::move(layer.features[position]));
            !feature.fault.empty()) {
            throw InputError(layer.remark(feature.fault, feature.number));
        }
    }
    built.account.filtered = layer.features.size() - chosen.size();
    layer.features = std::move(chosen);
    std::ranges::copy(layer.warnings, std::back_inserter(reading.warnings));
    if (interpretation.swapsAxes) {
        for (Feature& feature : layer.features) {
            forEachChain(feature.shapes, [](Ring& ring) {
                std::ranges::for_each(ring, [](Point& p) { std::swap(p.x, p.y); });
            });
        }
        built.account.columns.clear();
        reading.warnings.push_back(file.remark(
            Message::tr("its two coordinates are taken in the other order, which puts "
                        "it near the sensors; a header such as \"lon, lat\" settles that")
                .text()));
    }
    if (surface == Surface::Earth) {
        built.account.crs = toDegrees(layer.features, interpretation.crs, file, reading);
        built.account.isCrsAssumed = interpretation.isCrsAssumed;
        built.account.reasons["crs"] = interpretation.crsReason;
    }
    if (interpretation.isCrsAssumed) {
        reading.warnings.push_back(file.remark(
            Message::tr(
                "it names no coordinate system, and is taken to be in %1; --crs overrules that")
                .with(CoordinateSystem(interpretation.crs).name())));
    }
    if (reading.options.keepsDistricts) {
        built.districts = districtsOf(layer, windows, reading);
    }
    Region polygons = polygonsOf(layer, surface, built.account, reading);
    const Box bounds = boundsOf(polygons);
    if (bounds.hasArea() && bounds.intersection(Box::around({}, 1e150)) != bounds) {
        file.refuse(Message::tr("coordinates must be finite numbers no larger than 1e150").text());
    }

    RepairedRegion repaired =
        repairRegion(std::move(polygons), windows, reading.between(0.2, 1).control);
    if (repaired.faultCount > 0 && !data.isBuiltIn) {
        reading.warnings.push_back(
            file.remark(Message::tr("repaired invalid polygons: %1 in all, the first at %2 (%3); "
                                    "whatever an outline encloses is kept")
                            .with(repaired.faultCount, repaired.firstFault, repaired.firstReason)));
    }
    if (repaired.region.empty() && data.isBuiltIn) {
        file.refuse(
            window
                ? Message::tr("none of its land lies inside the box; choose another").text()
                : Message::tr("it is too small for a map of this scale; give its outline in a file")
                      .text());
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
    built.region = withinOneTurn(std::move(repaired.region), surface);
    return built;
}

} // namespace quadcover
