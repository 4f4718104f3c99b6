#include "core/io/sensors/sensor_file.h"

#include "core/io/shapes/coordinate_system.h"
#include "core/io/tables/find_layout.h"

#include <algorithm>

namespace quadcover {
namespace {

/// Points and named columns go before columns taken by their order, and those before a table
/// whose columns the user has yet to name.
int rankAsSensors(const DataLayer& layer, const TableLayout& layout, bool isAlone) {
    const bool hasExtent = std::ranges::any_of(
        layer.features, [](const Feature& feature) { return feature.shapes.hasExtent(); });
    if (!layout.usesGeometry && (hasExtent || (!isAlone && layout.sample.empty()))) {
        return 0;
    }
    if (!layout.hasPlaces() || (!layout.usesGeometry && !isAlone && placedFraction(layout) < 0.5)) {
        return isNamedAsNote(layer.file) && !isAlone ? 0 : 1;
    }
    return layout.basis == TableLayout::Basis::Order ? 2 : 3;
}

} // namespace

SensorFile openSensors(const SourceFile& file, const Reading& reading) {
    const InputOptions& options = reading.options;
    const DecodeRequest request{reading, DecodeRequest::Purpose::Sensors, options.sensorsLayer,
                                !options.sensorsCrs.empty() || options.planar};
    DecodedFile decoded = decodeFile(file, request);
    const TableUse use{.options = options,
                       .needsRadius = options.radius.empty(),
                       .prefersProjected = options.planar || namesProjection(options.sensorsCrs)};
    std::vector<TableLayout> layouts;
    std::vector<int> ranks;
    for (const DataLayer& layer : decoded.layers) {
        reading.checkpoint();
        layouts.push_back(findLayout(layer, use));
        ranks.push_back(rankAsSensors(layer, layouts.back(), decoded.layers.size() == 1));
    }
    LayerChoice choice = chooseLayer(decoded, ranks, request, file);
    const std::size_t chosen = choice.chosen.value_or(0);
    if (!choice.chosen || (ranks[chosen] == 0 && !layouts[chosen].sample.empty())) {
        file.refuse(
            Message::tr(
                "it holds no points and no table; the region comes first and the sensors second")
                .text());
    }
    if (ranks[chosen] == 1) {
        choice.question.clear(); // Its own question says more.
    }
    const auto layer = std::make_shared<const DataLayer>(takeLayer(decoded, chosen));
    TableLayout& layout = layouts[chosen];
    std::string crs = options.sensorsCrs;
    for (const TableRow& row : layout.sample) {
        if (crs.empty() && (layout.position || (layout.usesGeometry && layer->crs.empty()))) {
            std::ignore = layout.placeIn(row, &crs);
        }
    }
    const bool hasOwnColumns = !layout.usesGeometry && layout.hasPlaces();
    return {file, layer, std::move(layout), std::move(choice),
            crs.empty() && !hasOwnColumns ? layer->crs : crs};
}

} // namespace quadcover
