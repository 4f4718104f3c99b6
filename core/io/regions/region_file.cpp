#include "core/io/regions/region_file.h"

#include "core/io/limits.h"
#include "core/io/regions/gdal_region.h"
#include "core/io/regions/text_regions.h"
#include "core/io/tables/cell_values.h"
#include "core/io/words.h"

namespace quadcover {
namespace {

std::vector<RegionData> layersOf(const Dataset& dataset, const Reading& reading) {
    switch (dataset.format) {
    case Format::Wkt:
        return {readWktFile(dataset.file, reading)};
    case Format::Poly:
        return {readPolyFile(dataset.file, reading)};
    case Format::Table:
    case Format::Spreadsheet:
        return readVertexTables(dataset.file, reading);
    default:
        return readWithGdal(dataset, reading);
    }
}

} // namespace

RegionData readRegion(const SourceFile& file, const Reading& reading) {
    std::vector<RegionData> layers;
    for (const Dataset& dataset : datasetsIn(file)) {
        for (RegionData& layer : layersOf(dataset, reading)) {
            layer.name = layer.name.empty() ? dataset.title() : layer.name;
            if (!layer.features.empty()) {
                layers.push_back(std::move(layer));
            }
        }
    }
    if (layers.empty()) {
        file.refuse(Message::tr("it holds no polygons and no lines; a region is made of those, and "
                                "comes before the sensors")
                        .text());
    }
    std::vector<std::string> names;
    std::ranges::transform(layers, std::back_inserter(names), &RegionData::name);
    const std::string& wanted = reading.options.layer;
    const bool hasPolygons = std::ranges::any_of(layers, &RegionData::hasPolygons);
    std::erase_if(layers, [&](const RegionData& layer) {
        return wanted.empty() ? layer.hasPolygons() != hasPolygons
                              : plainWords(layer.name) != plainWords(wanted);
    });
    if (layers.empty()) {
        file.refuse(Message::tr("it has no layer %1 of polygons or lines; --layer takes one of: %2")
                        .with(excerpt(wanted), listOf(names, std::identity())));
    }

    RegionData data = std::move(layers.front());
    if (layers.size() > 1) {
        data.problem =
            Message::tr("several of its layers could be the region; choose one with --layer: %1")
                .with(listOf(names, std::identity()));
    }
    data.layers = std::move(names);
    data.crs = reading.options.crs.empty() ? data.crs : reading.options.crs;
    std::size_t vertices = 0;
    forEachChain(data.features, [&](const Ring& ring) { vertices += ring.size(); });
    if (vertices > limits::kVertices) {
        file.refuse(Message::tr("it has more than the limit of %1 vertices; simplify it, or cut it "
                                "down to the area that you need")
                        .with(limits::kVertices));
    }
    return data;
}

bool looksLikeRegion(const std::filesystem::path& path, const std::stop_token& stop) {
    Warnings ignored;
    const InputOptions options;
    try {
        const RegionData data = readRegion(SourceFile(path), {options, ignored, {stop}});
        // A table of two coordinates with a header is more often a list of masts without radii.
        return !data.isVertexList || data.crs.empty();
    } catch (const InputError&) {
        return false;
    }
}

} // namespace quadcover
