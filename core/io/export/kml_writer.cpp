#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/export/text_writers.h"
#include "core/io/formats/rows.h"

#include <cmath>

namespace quadcover {
namespace {

class KmlWriter {
public:
    explicit KmlWriter(const FeatureTable& features)
        : features_(features), table_(features.table), names_(fieldNamesOf(table_)),
          firstField_(names_.front() == "name" ? 1 : 0) {}

    std::string write(Warnings& warnings) {
        text_ = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n<name>" +
                table_.name + "</name>\n<open>1</open>\n<Schema name=\"" + table_.name +
                "\" id=\"fields\">\n";
        for (std::size_t i = firstField_; i < names_.size(); ++i) {
            const char* ofNumbers = features_.wholeColumns.contains(names_[i]) ? "int" : "double";
            text_ += "<SimpleField name=\"";
            addText(names_[i]);
            text_.append("\" type=\"")
                .append(isTextColumn(table_, i) ? "string" : ofNumbers)
                .append("\"/>\n");
        }
        text_ += "</Schema>\n";
        for (std::size_t row = 0; row < table_.rows.size(); ++row) {
            addPlacemark(row);
        }
        if (replaced_ > 0) {
            warnings.push_back(Message::tr("KML cannot hold control characters, so %1 became "
                                           "U+FFFD; GeoJSON or a GeoPackage keeps them")
                                   .with(replaced_));
        }
        return std::move(text_) + "</Document>\n</kml>\n";
    }

private:
    void addText(std::string_view words) {
        for (std::size_t i = 0; i < words.size(); ++i) {
            const char c = words[i];
            const bool isNoncharacter =
                words.substr(i, 3) == "\uFFFE" || words.substr(i, 3) == "\uFFFF";
            if (std::string_view("&<>\"\t\n\r").find(c) != std::string_view::npos) {
                text_.append("&#").append(toText(static_cast<int>(c))).append(";");
            } else if (static_cast<unsigned char>(c) < ' ' || isNoncharacter) {
                text_ += "\uFFFD";
                i += isNoncharacter ? 2 : 0;
                ++replaced_;
            } else {
                text_ += c;
            }
        }
    }

    void addPosition(Point point) {
        text_.append(TableCell::of(point.x).text).append(",").append(TableCell::of(point.y).text);
    }

    /// Outlines run anticlockwise and holes clockwise.
    void addPolygon(const Polygon& polygon) {
        const RingSet oriented(Region{polygon});
        std::string_view boundary = "outerBoundaryIs";
        text_ += "<Polygon>\n";
        for (const RingView& ring : oriented.views()) {
            text_.append("<").append(boundary).append("><LinearRing><coordinates>");
            for (const Point point : ring.points) {
                addPosition(point);
                text_ += ' ';
            }
            addPosition(ring.points.front());
            text_.append("</coordinates></LinearRing></").append(boundary).append(">\n");
            boundary = "innerBoundaryIs";
        }
        text_ += "</Polygon>\n";
    }

    void addPlacemark(std::size_t row) {
        const std::vector<Table::Cell>& cells = table_.rows[row];
        text_ += "<Placemark>\n";
        if (firstField_ > 0) {
            text_ += "<name>";
            addText(std::get<std::string>(cells.front()));
            text_ += "</name>\n";
        }
        text_ += "<ExtendedData><SchemaData schemaUrl=\"#fields\">\n";
        for (std::size_t i = firstField_; i < cells.size(); ++i) {
            const auto* words = std::get_if<std::string>(&cells[i]);
            if (words != nullptr || !std::isnan(std::get<double>(cells[i]))) {
                text_ += "<SimpleData name=\"";
                addText(names_[i]);
                text_ += "\">";
                addText(words != nullptr ? *words : TableCell::of(std::get<double>(cells[i])).text);
                text_ += "</SimpleData>\n";
            }
        }
        text_ += "</SchemaData></ExtendedData>\n";
        if (features_.isOfPoints) {
            text_ += "<Point><coordinates>";
            addPosition(features_.points[row]);
            text_ += "</coordinates></Point>\n";
        } else if (!features_.polygons[row].empty()) {
            text_ += "<MultiGeometry>\n";
            std::ranges::for_each(features_.polygons[row],
                                  [this](const Polygon& polygon) { addPolygon(polygon); });
            text_ += "</MultiGeometry>\n";
        }
        text_ += "</Placemark>\n";
    }

    const FeatureTable& features_;
    const Table& table_;
    std::vector<std::string> names_;
    /// A first column of names goes into each placemark's own name.
    std::size_t firstField_;
    std::string text_;
    std::size_t replaced_ = 0;
};

} // namespace

std::string toKml(const FeatureTable& features, Warnings& warnings) {
    return KmlWriter(features).write(warnings);
}

} // namespace quadcover
