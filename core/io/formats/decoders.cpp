#include "core/io/formats/decoders.h"

#include <iterator>
#include <map>

namespace quadcover {
namespace {

Decoder& decoderOf(Format format) {
    switch (format) {
    case Format::Table:
        return decodeTextTable;
    case Format::BracketList:
        return decodeBracketList;
    case Format::Wkt:
        return decodeWkt;
    case Format::Poly:
        return decodePoly;
    case Format::Json:
        return decodeJson;
    case Format::Kml:
        return decodeKml;
    case Format::Xlsx:
        return decodeXlsx;
    case Format::Ods:
        return decodeOds;
    default:
        return decodeWithGdal;
    }
}

/// What is said of a dataset goes with its layers, and so is told only if one of them is used.
std::vector<DataLayer> layersOf(const Dataset& dataset, const DecodeRequest& request) {
    Warnings warnings;
    const Reading reading{request.reading.options, warnings, request.reading.control};
    std::vector<DataLayer> layers = decoderOf(dataset.format)(
        dataset, {reading, request.purpose, request.layer, request.hasCrs});
    for (DataLayer& layer : layers) {
        layer.name = layer.name.empty() ? dataset.file.title() : layer.name;
        layer.warnings.insert(layer.warnings.begin(), warnings.begin(), warnings.end());
    }
    return layers;
}

} // namespace

DecodedFile decodeFile(const SourceFile& file, const DecodeRequest& request) {
    FileContents contents = contentsOf(file);
    DecodedFile decoded{.refusals = std::move(contents.refusals)};
    for (const Dataset& dataset : contents.datasets) {
        try {
            std::ranges::move(layersOf(dataset, request), std::back_inserter(decoded.layers));
        } catch (const LimitError&) {
            throw;
        } catch (const InputError& error) {
            if (contents.datasets.size() == 1) {
                throw;
            }
            if (!isNamedAsNote(dataset.file)) {
                decoded.refusals.emplace_back(error.what());
            }
        }
    }
    // Members of different folders may have one name, and the user must be able to tell them apart.
    std::map<std::string, int> uses;
    std::ranges::for_each(decoded.layers, [&](const DataLayer& layer) { ++uses[layer.name]; });
    for (DataLayer& layer : decoded.layers) {
        if (uses[layer.name] > 1 && layer.file.name().size() > file.name().size()) {
            layer.name = layer.file.name().substr(file.name().size() + 1) +
                         (layer.name == layer.file.title() ? "" : ':' + layer.name);
        }
    }
    return decoded;
}

} // namespace quadcover
