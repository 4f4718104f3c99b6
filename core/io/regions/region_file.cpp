#include "core/io/regions/region_file.h"

#include "core/io/regions/region_tables.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/tables/find_layout.h"

#include <set>

namespace quadcover {
namespace {

/// A text, a sheet, or records that keep their geometry among their fields.
bool keepsShapesInCells(const DataLayer& layer) {
    return layer.isTable() || (!layer.features.empty() &&
                               std::ranges::all_of(layer.features, [](const Feature& feature) {
                                   return feature.shapes.isEmpty() && feature.fault.empty();
                               }));
}

/// Polygons go before lines, and those before tables.
int rankAsRegion(const DataLayer& layer, const TableLayout& layout, bool isAlone) {
    if (!keepsShapesInCells(layer)) {
        const bool hasLines = std::ranges::any_of(layer.features, [](const Feature& feature) {
            return !feature.shapes.lines.empty() || !feature.fault.empty();
        });
        return hasPolygons(layer.features) ? 5 : std::array{0, 4}[hasLines ? 1 : 0];
    }
    if (layout.outline) {
        return 3;
    }
    if (isAlone) {
        return layer.isTable() || layout.hasPlaces() ? 1 : 0;
    }
    const bool isSensors = layout.radius && !layout.header.empty();
    if (isSensors || placedFraction(layout) < 0.5) {
        return 0;
    }
    return layout.header.empty() ? 1 : 2;
}

/// Where only the geometries name systems, as WKT's may, the layer gets the first one's.
void settleSystems(RegionData& data, const std::string& given) {
    DataLayer& layer = data.layer;
    std::set<std::string> named;
    bool hasUnnamed = false;
    for (Feature& feature : layer.features) {
        feature.shapes.crs = given.empty() ? feature.shapes.crs : "";
        feature.shapes.crs.empty()
            ? static_cast<void>(hasUnnamed = hasUnnamed || feature.shapes.hasExtent())
            : static_cast<void>(named.insert(feature.shapes.crs));
    }
    if (!given.empty() || !layer.crs.empty() || named.empty()) {
        layer.crs = given.empty() ? layer.crs : given;
        return;
    }
    layer.crs = *named.begin();
    if (hasUnnamed && named.size() > 1) {
        layer.file.refuse(Message::tr("its geometries name different coordinate systems, and some "
                                      "name none; give each its SRID, or set --crs for all")
                              .text());
    }
    if (hasUnnamed) {
        layer.warn(mixedSystemsRemark(CoordinateSystem(layer.crs).code()));
    }
}

} // namespace

RegionData openRegion(const SourceFile& file, const Reading& reading) {
    const InputOptions& options = reading.options;
    const DecodeRequest request{reading, DecodeRequest::Purpose::Region, options.layer,
                                !options.crs.empty() || options.planar};
    DecodedFile decoded = decodeFile(file, request);
    // What the user says of columns is meant for the sensors.
    const InputOptions ofTables{.decimalMark = options.decimalMark};
    const TableUse use{ofTables, true, false, options.planar || namesProjection(options.crs)};
    std::vector<TableLayout> layouts;
    std::vector<int> ranks;
    for (const DataLayer& layer : decoded.layers) {
        reading.checkpoint();
        layouts.push_back(keepsShapesInCells(layer) ? findLayout(layer, use) : TableLayout());
        ranks.push_back(rankAsRegion(layer, layouts.back(),
                                     decoded.layers.size() == 1 || !options.layer.empty()));
    }
    LayerChoice choice = chooseLayer(decoded, ranks, request, file);
    const std::size_t chosen = choice.chosen.value_or(0);
    if (!choice.chosen || ranks[chosen] == 0) {
        std::string words = Message::tr("it holds no polygons and no lines; a region is made of "
                                        "those, and comes before the sensors")
                                .text();
        // That it only links to others, for instance.
        for (const std::string& warning :
             decoded.layers.size() == 1 ? decoded.layers[0].warnings : Warnings()) {
            words = Message::tr("%1; %2").with(words, warning);
        }
        file.refuse(words);
    }
    RegionData data{takeLayer(decoded, chosen), std::move(choice)};
    data.account.file = file.name();
    data.account.format = data.layer.format;
    data.account.layer = options.layer.empty() ? data.layer.name : options.layer;
    data.account.isOneOfSeveral = !data.choice.unused.empty() || !options.layer.empty();
    if (keepsShapesInCells(data.layer)) {
        data.isVertexList = !layouts[chosen].outline;
        data.isOrderAssumed = data.isVertexList && layouts[chosen].isOrderAssumed;
        data.layer = data.isVertexList
                         ? readVertexTable(data.layer, layouts[chosen], data.account, reading)
                         : readShapeTable(data.layer, layouts[chosen], data.account, reading);
    }
    settleSystems(data, options.crs);
    return data;
}

bool looksLikeRegion(const std::filesystem::path& path, const std::stop_token& stop) {
    Warnings ignored;
    const InputOptions options;
    try {
        const RegionData data = openRegion(SourceFile(path), {options, ignored, {stop}});
        // A table of two coordinates with a header is more often a list of masts without radii.
        return !data.isVertexList || data.layer.crs.empty() || data.layer.features.size() > 1;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace quadcover
