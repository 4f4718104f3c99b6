// GDAL's driver drops aliases, coded values and Esri's own codes of coordinate systems, and fails
// on an empty point. So Esri JSON is decoded here.

#include "core/io/formats/coded_values.h"
#include "core/io/formats/json_dialects.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <map>

namespace quadcover {
namespace {

/// Empty if it names none.
std::string crsOfReference(const Json& reference) {
    for (const char* key : {"latestWkid", "wkid"}) {
        const std::string code = cellOf(memberOf(reference, key)).text;
        if (isAmong(code, " 102100 102113 900913 ")) {
            return "EPSG:3857";
        }
        // EPSG's codes end at 32767, and Esri's own lie above.
        if (const double number = parseNumber(code).value_or(0); number > 0) {
            return (number <= 32'767 ? "EPSG:" : "ESRI:") + code;
        }
    }
    const std::string_view newer = stringOf(memberOf(reference, "wkt2"));
    return std::string(newer.empty() ? stringOf(memberOf(reference, "wkt")) : newer);
}

std::vector<Ring> esriChains(const Json& list) {
    std::vector<Ring> chains;
    for (const Json& positions : itemsOf(list)) {
        if (Ring chain = verticesOf(positions); !chain.empty()) {
            chains.push_back(std::move(chain));
        }
    }
    return chains;
}

/// An empty point or envelope has null or "NaN" for its first coordinate.
bool isGiven(const Json& coordinate) {
    return !coordinate.IsNull() && stringOf(coordinate) != "NaN";
}

/// Throws GeometryFault.
Shapes shapesOfEsri(const Json& geometry) {
    const auto member = [&](const char* key) -> const Json& { return memberOf(geometry, key); };
    if (!member("curveRings").IsNull() || !member("curvePaths").IsNull()) {
        throw GeometryFault(
            Message::tr("it has true curves; download it again without them").text());
    }
    Shapes shapes{nestRings(esriChains(member("rings"))), esriChains(member("paths")),
                  verticesOf(member("points"))};
    if (isGiven(member("x"))) {
        shapes.points.push_back(vertexOf(member("x"), member("y")));
    }
    if (isGiven(member("xmin")) && shapes.isEmpty()) {
        shapes.polygons = {{ringAround(
            {vertexOf(member("xmin"), member("ymin")), vertexOf(member("xmax"), member("ymax"))})}};
    }
    return shapes;
}

/// What the list of fields says of one field's values.
struct EsriField {
    bool isDate = false;
    CodedValues codes{};

    [[nodiscard]] TableCell shown(TableCell value) const {
        if (isDate && value.number && std::abs(*value.number) < 1e15) {
            return {QDateTime::fromMSecsSinceEpoch(std::llround(*value.number), QTimeZone::utc())
                        .toString(Qt::ISODate)
                        .toStdString()};
        }
        return codes.named(std::move(value));
    }
};

CodedValues codedValuesOf(const Json& field, const InputOptions& options) {
    std::map<std::string, std::string> names;
    for (const Json& entry : itemsOf(memberOf(memberOf(field, "domain"), "codedValues"))) {
        names[cellOf(memberOf(entry, "code")).text] = cellOf(memberOf(entry, "name")).text;
    }
    return {std::move(names), cellOf(memberOf(field, "name")).text, options};
}

std::map<std::uint32_t, EsriField> declareEsriFields(const Json& root, const InputOptions& options,
                                                     FeatureCollector& collector) {
    std::map<std::uint32_t, EsriField> fields;
    for (const Json& field : itemsOf(memberOf(root, "fields"))) {
        fields[collector.field(cellOf(memberOf(field, "name")).text,
                               cellOf(memberOf(field, "alias")).text)] = {
            stringOf(memberOf(field, "type")) == "esriFieldTypeDate",
            codedValuesOf(field, options)};
    }
    if (const Json& aliases = memberOf(root, "fieldAliases"); aliases.IsObject()) {
        for (const auto& [name, alias] : aliases.GetObject()) {
            collector.field(cellOf(name).text, cellOf(alias).text);
        }
    }
    return fields;
}

} // namespace

bool isEsriJson(const Json& root) {
    const std::span<const Json> features = itemsOf(memberOf(root, "features"));
    const auto shaped = std::ranges::find_if(
        features, [](const Json& feature) { return memberOf(feature, "geometry").IsObject(); });
    if (shaped != features.end()) {
        // GeoJSON may have any member that Esri JSON has, so the geometry decides.
        const Json& geometry = memberOf(*shaped, "geometry");
        if (!memberOf(geometry, "coordinates").IsNull() ||
            !memberOf(geometry, "geometries").IsNull()) {
            return false;
        }
        if (std::ranges::any_of(std::array{"x", "points", "paths", "rings"},
                                [&](const char* key) { return geometry.HasMember(key); })) {
            return true;
        }
    }
    return memberOf(root, "features").IsArray() &&
           stringOf(memberOf(root, "type")) != "FeatureCollection" &&
           (!memberOf(root, "geometryType").IsNull() ||
            (!features.empty() && memberOf(features.front(), "attributes").IsObject()));
}

DataLayer decodeEsriJson(const Json& root, const SourceFile& file, const DecodeRequest& request) {
    if (memberOf(root, "transform").IsObject()) {
        file.refuse(
            Message::tr(
                "its coordinates are quantised; download it again without quantizationParameters")
                .text());
    }
    DataLayer layer{.file = file,
                    .format = "Esri JSON",
                    .crs = crsOfReference(memberOf(root, "spatialReference")),
                    .holdsMore = true};
    FeatureCollector collector(layer, request.reading);
    std::map<std::uint32_t, EsriField> fields =
        declareEsriFields(root, request.reading.options, collector);
    std::size_t miswound = 0;
    for (const Json& record : itemsOf(memberOf(root, "features"))) {
        const Json& geometry = memberOf(record, "geometry");
        Feature feature;
        try {
            feature.shapes = shapesOfEsri(geometry);
        } catch (const GeometryFault& fault) {
            feature.fault = fault.what();
        }
        miswound += hasMiswoundHole(feature.shapes.polygons) ? 1U : 0U;
        const std::string crs = crsOfReference(memberOf(geometry, "spatialReference"));
        layer.crs = layer.crs.empty() ? crs : layer.crs;
        feature.shapes.crs = crs != layer.crs ? crs : "";
        addAttributes(memberOf(record, "attributes"), feature, collector);
        addAttributes(memberOf(record, "properties"), feature, collector);
        for (auto& [field, value] : feature.attributes) {
            value = fields[field].shown(std::move(value));
        }
        collector.add(std::move(feature));
    }
    if (miswound > 0) {
        layer.warn(miswoundRemark(miswound));
    }
    return layer;
}

} // namespace quadcover
