#include "core/io/formats/json_dialects.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

bool hasAnyMember(const Json& object, std::initializer_list<const char*> keys) {
    return std::ranges::any_of(keys,
                               [&](const char* key) { return !memberOf(object, key).IsNull(); });
}

/// ArcGIS, WFS, OGC API, CKAN and Overpass each say in their own way that there is more.
bool isCutOff(const Json& root, std::size_t count) {
    const bool isMap = isGeoJson(root) || stringOf(memberOf(root, "type")) == "Topology";
    if (isMap && !memberOf(root, "features").IsArray()) {
        return false; // The members of a single feature describe that feature.
    }
    const auto isNext = [](const Json& link) { return stringOf(memberOf(link, "rel")) == "next"; };
    const auto isBeyond = [&](const Json& holder) {
        const auto exceeds = [&](const char* key) {
            const Json& total = memberOf(holder, key);
            return total.IsNumber() && total.GetDouble() > static_cast<double>(count);
        };
        // A map's "total" may be that of its people.
        const bool countsFeatures =
            !isMap || hasAnyMember(holder, {"limit", "offset", "page", "per_page", "pageSize"});
        return memberOf(holder, "exceededTransferLimit").IsTrue() ||
               std::ranges::any_of(
                   std::array{"numberMatched", "totalFeatures", "total_count", "nhits"}, exceeds) ||
               (countsFeatures && exceeds("total"));
    };
    return isBeyond(root) || isBeyond(memberOf(root, "properties")) ||
           isBeyond(memberOf(root, "result")) ||
           std::ranges::any_of(itemsOf(memberOf(root, "links")), isNext) ||
           !stringOf(memberOf(root, "next")).empty() ||
           stringOf(memberOf(root, "remark")).starts_with("runtime error");
}

/// Data may have a member "error" too, such as its accuracy.
bool isServerError(const Json& root) {
    const Json& error = memberOf(root, "error");
    return (error.IsObject() || !stringOf(error).empty()) &&
           itemsOf(memberOf(root, "features")).empty() &&
           !hasAnyMember(root, {"geometry", "geometries", "coordinates", "arcs"});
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

std::vector<DataLayer> layersInJson(const Json& values, const SourceFile& file,
                                    const DecodeRequest& request) {
    const Json& root = values[0];
    if (stringOf(memberOf(root, "type")) == "Topology") {
        return decodeTopoJson(root, file, request);
    }
    if (isEsriJson(root)) {
        return {decodeEsriJson(root, file, request)};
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
    const JsonText json(asJson(file.text(request.reading)), file.refusal());
    if (json.values().Empty()) {
        file.refuse(Message::tr("the file is empty; save or download it again").text());
    }
    const Json& root = json.values()[0];
    if (isServerError(root)) {
        file.refuse(
            Message::tr("this is a server's error message; download the data again").text());
    }
    std::vector<DataLayer> layers = layersInJson(json.values(), file, request);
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
