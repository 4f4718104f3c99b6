#include "core/geometry/rings.h"
#include "core/io/export/text_writers.h"
#include "core/io/formats/rows.h"
#include "core/message.h"

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <cmath>

namespace quadcover {
namespace {

std::string jsonString(const std::string& text) {
    rapidjson::StringBuffer buffer;
    rapidjson::Writer<rapidjson::StringBuffer>(buffer).String(
        text.data(), static_cast<rapidjson::SizeType>(text.size()));
    return {buffer.GetString(), buffer.GetSize()};
}

/// A number that may have decimals shows a point, or a reader would make its column whole.
std::string jsonNumber(double value, bool isWhole) {
    const std::string digits = TableCell::of(value).text;
    if (!std::isfinite(value)) {
        return "null";
    }
    return isWhole || digits.find_first_of(".e") != std::string::npos ? digits : digits + ".0";
}

std::string jsonPosition(Point point) {
    return std::string("[")
        .append(jsonNumber(point.x, false))
        .append(", ")
        .append(jsonNumber(point.y, false))
        .append("]");
}

/// Outlines run anticlockwise and holes clockwise.
std::string jsonPolygon(const Polygon& polygon) {
    const RingSet oriented(Region{polygon});
    return '[' +
           listOf(oriented.views(),
                  [](const RingView& ring) {
                      return '[' + listOf(ring.points, jsonPosition) + ", " +
                             jsonPosition(ring.points.front()) + ']';
                  }) +
           ']';
}

std::string jsonGeometry(const FeatureTable& features, std::size_t row) {
    if (features.isOfPoints) {
        return R"({"type": "Point", "coordinates": )" + jsonPosition(features.points[row]) + '}';
    }
    return features.polygons[row].empty() ? "null"
                                          : R"({"type": "MultiPolygon", "coordinates": [)" +
                                                listOf(features.polygons[row], jsonPolygon) + "]}";
}

} // namespace

std::string toGeoJson(const FeatureTable& features, Surface surface, Warnings& warnings) {
    const Table& table = features.table;
    std::string text =
        "{\n\"type\": \"FeatureCollection\",\n\"name\": " + jsonString(table.name) + ",\n";
    if (surface == Surface::Plane) {
        text +=
            R"("crs": {"type": "name", "properties": {"name": "LOCAL_CS[\"Undefined Cartesian SRS\"]"}},)"
            "\n";
        warnings.push_back(
            Message::tr("the scene is on the plane and the file says so, but many programs take "
                        "all GeoJSON to be in degrees; a GeoPackage or a shapefile is safer")
                .text());
    }
    std::vector<std::string> keys = fieldNamesOf(table);
    std::ranges::transform(keys, keys.begin(), jsonString);
    text += "\"features\": [";
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        text.append(row > 0 ? ",\n" : "\n").append(R"({"type": "Feature", "properties": {)");
        for (std::size_t i = 0; i < keys.size(); ++i) {
            const auto* words = std::get_if<std::string>(&table.rows[row][i]);
            text.append(i > 0 ? ", " : "")
                .append(keys[i])
                .append(": ")
                .append(words != nullptr
                            ? jsonString(*words)
                            : jsonNumber(std::get<double>(table.rows[row][i]),
                                         features.wholeColumns.contains(table.columns[i])));
        }
        text.append(R"(}, "geometry": )").append(jsonGeometry(features, row)).append("}");
    }
    return text + "\n]\n}\n";
}

} // namespace quadcover
