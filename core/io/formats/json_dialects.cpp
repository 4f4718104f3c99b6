#include "core/io/formats/json_dialects.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

/// ArcGIS, WFS, OGC API, CKAN and Overpass each say in their own way that there is more.
bool isCutOff(const Json& root, std::size_t count) {
    const auto isNext = [](const Json& link) { return stringOf(memberOf(link, "rel")) == "next"; };
    const auto isBeyond = [&](const Json& holder) {
        return memberOf(holder, "exceededTransferLimit").IsTrue() ||
               std::ranges::any_of(
                   std::array{"numberMatched", "totalFeatures", "total_count", "nhits", "total"},
                   [&](const char* key) {
                       const Json& total = memberOf(holder, key);
                       return total.IsNumber() && total.GetDouble() > static_cast<double>(count);
                   });
    };
    return isBeyond(root) || isBeyond(memberOf(root, "properties")) ||
           isBeyond(memberOf(root, "result")) ||
           std::ranges::any_of(itemsOf(memberOf(root, "links")), isNext) ||
           !stringOf(memberOf(root, "next")).empty() ||
           stringOf(memberOf(root, "remark")).starts_with("runtime error");
}

/// The short texts beside the data, such as "units": "km".
void addNotes(const Json& holder, std::vector<std::string>& notes) {
    if (holder.IsObject()) {
        for (const auto& member : holder.GetObject()) {
            if (member.value.IsString()) {
                notes.push_back(cellOf(member.name).text + ": " + cellOf(member.value).text);
            }
        }
    }
}

std::vector<DataLayer> layersInJson(const Json& values, const std::string& text,
                                    const SourceFile& file, const DecodeRequest& request) {
    const Json& root = values[0];
    if (stringOf(memberOf(root, "type")) == "Topology") {
        return decodeTopoJson(root, file, request);
    }
    if (isEsriJson(root)) {
        return {decodeEsriJson(root, text, file, request)};
    }
    if (isGeoJson(root)) {
        return {decodeGeoJson(values, file, request)};
    }
    if (memberOf(root, "elements").IsArray() &&
        (root.HasMember("osm3s") || root.HasMember("generator") || root.HasMember("version") ||
         std::ranges::any_of(itemsOf(root["elements"]), [](const Json& element) {
             return isAmong(stringOf(memberOf(element, "type")), " node way relation ");
         }))) {
        return {decodeOverpass(root, file, request)};
    }
    return decodeJsonRecords(values, file, request);
}

} // namespace

std::vector<DataLayer> decodeJson(const Dataset& dataset, const DecodeRequest& request) {
    const SourceFile& file = dataset.file;
    const std::string text = asJson(file.text(request.reading));
    const JsonText json(text, file.refusal());
    if (json.values().Empty()) {
        file.refuse(Message::tr("the file is empty; save or download it again").text());
    }
    const Json& root = json.values()[0];
    if (const Json& error = memberOf(root, "error"); error.IsObject() || error.IsString()) {
        file.refuse(
            Message::tr("this is a server's error message; download the data again").text());
    }
    std::vector<DataLayer> layers = layersInJson(json.values(), text, file, request);
    // Of several pages one after another, only the last tells whether more follow.
    const Json& last = itemsOf(json.values()).back();
    for (DataLayer& layer : layers) {
        if (!isGeoJson(root) && json.values().Size() > 1 && layer.format != "JSON") {
            file.refuse(Message::tr("it holds several documents one after another; save each in "
                                    "a file of its own")
                            .text());
        }
        if (isCutOff(last, layer.features.size()) &&
            (isGeoJson(root) || json.values().Size() == 1)) {
            layer.warn(cutOffRemark());
        }
        if (json.values().Size() == 1) {
            for (const Json* holder : {&root, &memberOf(root, "metadata"), &memberOf(root, "meta"),
                                       &memberOf(root, "units"), &memberOf(root, "properties")}) {
                addNotes(*holder, layer.notes);
            }
        }
    }
    return layers;
}

} // namespace quadcover
