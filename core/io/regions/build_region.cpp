#include "core/io/regions/build_region.h"

#include "core/geometry/rings.h"
#include "core/io/coordinate_system.h"
#include "core/io/regions/coastline.h"
#include "core/io/regions/repair.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/tables/cell_values.h"
#include "core/io/words.h"

#include <numeric>
#include <set>
#include <utility>

namespace quadcover {
namespace {

/// Levenshtein's, over the first few letters.
std::size_t editDistance(std::string_view a, std::string_view b) {
    a = a.substr(0, 40);
    b = b.substr(0, 40);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1,
                                                       diagonal + (letter == b[j - 1] ? 0 : 1)}));
        }
    }
    return row.back();
}

std::string nearestOf(const std::set<std::string>& all, const std::string& wanted,
                      std::size_t most) {
    std::multimap<std::size_t, std::string> ranked;
    for (const std::string& candidate : all) {
        ranked.emplace(editDistance(plainWords(candidate), plainWords(wanted)), excerpt(candidate));
    }
    ranked.erase(
        std::next(ranked.begin(), static_cast<std::ptrdiff_t>(std::min(most, ranked.size()))),
        ranked.end());
    return listOf(ranked, [](const auto& entry) { return entry.second; });
}

/// Exactly or, failing that, without regard to case and accents or as the same number.
std::set<std::size_t> featuresWith(const RegionData& data, const std::string& fieldName,
                                   const std::string& wanted) {
    const std::size_t field = fieldNamed(data, fieldName);
    std::set<std::size_t> exact;
    std::set<std::size_t> loose;
    std::set<std::string> values;
    for (std::size_t i = 0; i < data.features.size(); ++i) {
        const std::string& value = data.features[i].values[field];
        values.insert(value);
        if (value == wanted) {
            exact.insert(i);
        } else if (plainWords(trimmed(value)) == plainWords(wanted) ||
                   (parseNumber(value) && parseNumber(value) == parseNumber(wanted))) {
            loose.insert(i);
        }
    }
    if (exact.empty() && loose.empty()) {
        data.file.refuse(
            Message::tr("no feature has %1 as its %2; the nearest values are %3")
                .with(excerpt(wanted), data.fields[field], nearestOf(values, wanted, 4)));
    }
    return exact.empty() ? loose : exact;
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

std::size_t fieldNamed(const RegionData& data, const std::string& name) {
    auto found = std::ranges::find(data.fields, name);
    found = found != data.fields.end()
                ? found
                : std::ranges::find(data.fields, plainWords(name), plainWords);
    if (found == data.fields.end()) {
        data.file.refuse(
            data.fields.empty()
                ? Message::tr("it has no field %1, nor any other; use a format with attributes, "
                              "such as GeoJSON")
                      .with(excerpt(name))
                : Message::tr("it has no field %1; the nearest are %2")
                      .with(excerpt(name),
                            nearestOf({data.fields.begin(), data.fields.end()}, name, 10)));
    }
    return static_cast<std::size_t>(found - data.fields.begin());
}

std::vector<std::size_t> chosenFeatures(const RegionData& data, const InputOptions& options) {
    std::vector<std::size_t> chosen(data.features.size());
    std::iota(chosen.begin(), chosen.end(), 0);
    std::map<std::size_t, std::set<std::size_t>> byField;
    for (const auto& [field, value] : options.where) {
        byField[fieldNamed(data, field)].merge(featuresWith(data, field, value));
    }
    if (!options.features.empty()) {
        byField[data.fields.size()] = {options.features.begin(), options.features.end()};
    }
    for (const auto& entry : byField) {
        std::erase_if(chosen, [&](std::size_t feature) { return !entry.second.contains(feature); });
    }
    if (chosen.empty()) {
        data.file.refuse(
            Message::tr("no feature meets every --where at once; leave one out").text());
    }
    return chosen;
}

Region buildRegion(RegionData data, Surface surface, const std::string& sensorsCrs,
                   const Reading& reading) {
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
    const bool wrapsAround =
        surface == Surface::Earth && boundsOf(repaired.region).width() > 360.000001;
    return wrapsAround ? foldedOntoOneTurn(repaired.region, Box::around({}, 540))
                       : std::move(repaired.region);
}

} // namespace quadcover
