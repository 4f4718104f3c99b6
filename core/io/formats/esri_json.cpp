#include "core/io/formats/json_dialects.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <map>

namespace quadcover {
namespace {

/// The members that GDAL's driver needs and a server may leave out, each with a comma behind it.
std::string missingMembers(const Json& root) {
    std::string members;
    const std::span<const Json> features = itemsOf(memberOf(root, "features"));
    const Json& first = features.empty() ? root : features.front();
    if (memberOf(root, "geometryType").IsNull()) {
        for (const auto& [key, type] :
             {std::pair("rings", "Polygon"), {"paths", "Polyline"}, {"x", "Point"}}) {
            if (members.empty() && !memberOf(memberOf(first, "geometry"), key).IsNull()) {
                members.append(R"("geometryType": "esriGeometry)").append(type).append("\",");
            }
        }
    }
    return memberOf(root, "fields").IsArray() ? members : members + R"("fields": [],)";
}

} // namespace

bool isEsriJson(const Json& root) {
    const std::span<const Json> features = itemsOf(memberOf(root, "features"));
    return !memberOf(root, "geometryType").IsNull() ||
           (!features.empty() && memberOf(features.front(), "attributes").IsObject());
}

DataLayer decodeEsriJson(const Json& root, std::string text, const SourceFile& file,
                         const DecodeRequest& request) {
    if (memberOf(root, "transform").IsObject()) {
        file.refuse(
            Message::tr(
                "its coordinates are quantised; download it again without quantizationParameters")
                .text());
    }
    text.insert(text.find('{') + 1, missingMembers(root));
    const std::vector<DataLayer> layers =
        decodeWithGdal({SourceFile(file.name(), std::move(text)), Format::Json}, request);
    const std::span<const Json> records = itemsOf(memberOf(root, "features"));
    if (layers.size() != 1 || layers.front().features.size() != records.size()) {
        file.refuse(Message::tr("it starts as %1 does, but holds no features that can be read; "
                                "export it again")
                        .with("Esri JSON"));
    }
    // GDAL gives the geometries. It would drop the aliases, and leave the dates as milliseconds.
    const DataLayer& shapes = layers.front();
    DataLayer layer{.file = file,
                    .format = shapes.format,
                    .crs = shapes.crs,
                    .warnings = shapes.warnings,
                    .holdsMore = true};
    FeatureCollector collector(layer, request.reading);
    std::map<std::uint32_t, bool> isDate;
    for (const Json& field : itemsOf(memberOf(root, "fields"))) {
        isDate[collector.field(cellOf(memberOf(field, "name")).text,
                               cellOf(memberOf(field, "alias")).text)] =
            stringOf(memberOf(field, "type")) == "esriFieldTypeDate";
    }
    for (std::size_t i = 0; i < records.size(); ++i) {
        Feature feature{.shapes = shapes.features[i].shapes, .fault = shapes.features[i].fault};
        if (!memberOf(memberOf(records[i], "geometry"), "curveRings").IsNull()) {
            feature.fault =
                Message::tr("it has true curves; download it again without them").text();
        }
        addAttributes(memberOf(records[i], "attributes"), feature, collector);
        for (auto& [field, value] : feature.attributes) {
            if (isDate[field] && value.number && std::abs(*value.number) < 1e15) {
                value = {
                    QDateTime::fromMSecsSinceEpoch(std::llround(*value.number), QTimeZone::utc())
                        .toString(Qt::ISODate)
                        .toStdString()};
            }
        }
        collector.add(std::move(feature));
    }
    return layer;
}

} // namespace quadcover
