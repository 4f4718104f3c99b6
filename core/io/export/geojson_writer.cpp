#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/export/text_writers.h"
#include "core/io/formats/rows.h"

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <array>
#include <charconv>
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

/// As jsonNumber, without a string for each of what may be millions.
void appendCoordinate(double value, std::string& text) {
    if (value == std::trunc(value)) {
        text += jsonNumber(value, false);
        return;
    }
    std::array<char, 32> digits{};
    text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
}

void appendPosition(Point point, std::string& text) {
    appendCoordinate(point.x, text += '[');
    appendCoordinate(point.y, text += ", ");
    text += ']';
}

/// Outlines run anticlockwise and holes clockwise.
void appendPolygon(const Polygon& polygon, std::string& text) {
    const RingSet oriented(Region{polygon});
    text += '[';
    for (const RingView& ring : oriented.views()) {
        text += text.back() == '[' ? "[" : ", [";
        for (const Point point : ring.points) {
            appendPosition(point, text);
            text += ", ";
        }
        appendPosition(ring.points.front(), text);
        text += ']';
    }
    text += ']';
}

void appendGeometry(const FeatureTable& features, std::size_t row, std::string& text) {
    if (features.isOfPoints) {
        appendPosition(features.points[row], text += R"({"type": "Point", "coordinates": )");
        text += '}';
    } else if (features.polygons[row].empty()) {
        text += "null";
    } else {
        text += R"({"type": "MultiPolygon", "coordinates": [)";
        for (const Polygon& polygon : features.polygons[row]) {
            appendPolygon(polygon, text += text.back() == '[' ? "" : ", ");
        }
        text += "]}";
    }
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
        appendGeometry(features, row, text += R"(}, "geometry": )");
        text += '}';
    }
    return std::move(text) + "\n]\n}\n";
}

} // namespace quadcover
