#include "core/io/formats/layer_choice.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

bool holdsAnything(const DataLayer& layer) {
    TableRow row;
    return layer.isTable() ? layer.cuts.front()()->next(row) && !isNamedAsNote(layer.file)
                           : !layer.features.empty();
}

bool answersTo(const DataLayer& layer, const std::string& name) {
    const std::string wanted = plainWords(name);
    return plainWords(layer.name) == wanted ||
           std::ranges::count(layer.folders, wanted, plainWords) > 0;
}

} // namespace

LayerChoice chooseLayer(const DecodedFile& decoded, std::span<const int> ranks,
                        const DecodeRequest& request, const SourceFile& file) {
    const char* flag =
        request.purpose == DecodeRequest::Purpose::Region ? "--layer" : "--sensors-layer";
    LayerChoice choice;
    std::vector<std::size_t> meant;
    for (std::size_t i = 0; i < decoded.layers.size(); ++i) {
        const DataLayer& layer = decoded.layers[i];
        if (ranks[i] > 0 || !request.layer.empty()) {
            choice.offered.push_back(layer.name);
            std::ranges::remove_copy(layer.folders, std::back_inserter(choice.offered), layer.name);
        }
        if (request.layer.empty() ? ranks[i] > 0 : answersTo(layer, request.layer)) {
            meant.push_back(i);
        }
    }
    constexpr std::size_t kMostListed = 50;
    const std::string names =
        listOf(std::span(choice.offered).first(std::min(choice.offered.size(), kMostListed)),
               std::identity());
    if (meant.empty() && !decoded.refusals.empty()) {
        throw InputError(decoded.refusals.front());
    }
    if (meant.empty() && !request.layer.empty()) {
        file.refuse(Message::tr("it has no sheet or layer %1; %2 takes one of: %3")
                        .with(excerpt(request.layer), flag, names));
    }
    if (meant.empty()) {
        return choice;
    }
    const auto rankOf = [&](std::size_t i) { return ranks[i]; };
    const std::size_t best = *std::ranges::max_element(meant, {}, rankOf);
    choice.chosen = best;
    if (std::ranges::count(meant, ranks[best], rankOf) > 1) {
        choice.question = Message::tr("several of its sheets or layers could be meant; choose one "
                                      "with %1: %2")
                              .with(flag, names);
    }
    for (std::size_t i = 0; request.layer.empty() && i < decoded.layers.size(); ++i) {
        if (i != best && holdsAnything(decoded.layers[i])) {
            choice.unused.push_back(decoded.layers[i].name);
        }
    }
    return choice;
}

DataLayer takeLayer(DecodedFile& decoded, std::size_t position) {
    constexpr std::size_t kMostRefusals = 5;
    DataLayer layer = std::move(decoded.layers[position]);
    for (std::size_t i = 0; i < std::min(decoded.refusals.size(), kMostRefusals); ++i) {
        layer.warnings.push_back(Message::tr("left out: %1").with(decoded.refusals[i]));
    }
    if (decoded.refusals.size() > kMostRefusals) {
        layer.warn(Message::tr("members of the archive that could not be read: %1")
                       .with(decoded.refusals.size()));
    }
    return layer;
}

} // namespace quadcover
