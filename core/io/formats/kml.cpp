// GDAL's drivers keep one geometry of a placemark and one hole of an innerBoundaryIs, and take a
// picture's frame for a polygon, all without a word. So KML is decoded here.

#include "core/io/formats/decoders.h"
#include "core/io/formats/kml_text.h"
#include "core/io/formats/xml.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

#include <map>
#include <set>

namespace quadcover {
namespace {

/// Without the line breaks and the indentation of a file that is laid out for reading.
std::string contentOf(const XmlElement& element) {
    const std::string_view text = element.text;
    const bool isIndented = !trimmed(text).empty() &&
                            (text.starts_with("\n ") || text.starts_with("\n\t")) &&
                            text.find('\n', text.find_last_not_of(" \t\n")) != std::string::npos;
    return std::string(isIndented ? trimmed(text) : text);
}

struct PlacemarkShapes {
    Feature& feature;
    bool hasHeights = false;

    Ring chainIn(const XmlElement& geometry) {
        const XmlElement& coordinates = geometry.child("coordinates");
        std::optional<Ring> ring = parseKmlCoordinates(coordinates.text, hasHeights);
        if (!ring && feature.fault.empty()) {
            feature.fault =
                Message::tr("its coordinates on line %1 cannot be told apart; write each point "
                            "like -3.7,40.4 with decimal points and one comma, and put spaces "
                            "between points")
                    .with(coordinates.line);
        }
        return std::move(ring).value_or(Ring());
    }

    void addRingsIn(const XmlElement& boundary, std::vector<Ring>& rings) {
        if (!boundary.child("coordinates").name.empty()) {
            rings.push_back(chainIn(boundary));
        }
        for (const XmlElement& part : boundary.children) {
            addRingsIn(part, rings);
        }
    }

    void addPolygonIn(const XmlElement& polygon) {
        std::vector<Ring> outer;
        std::vector<Ring> inner;
        for (const XmlElement& boundary : polygon.children) {
            addRingsIn(boundary, boundary.name == "innerboundaryis" ? inner : outer);
        }
        const bool isPlain = outer.size() == 1;
        std::ranges::move(inner, std::back_inserter(outer));
        if (isPlain) {
            addPolygon(std::move(outer), feature.shapes);
        } else {
            std::ranges::move(nestRings(std::move(outer)),
                              std::back_inserter(feature.shapes.polygons));
        }
    }

    void addTrack(const XmlElement& track) {
        XmlElement line{.children = {{.name = "coordinates", .line = track.line}}};
        for (const XmlElement& part : track.children) {
            for (const std::string_view number :
                 splitAt(part.name == "coord" ? std::string_view(part.text) : "", " ")) {
                line.children.front().text.append(number).append(" ");
            }
        }
        feature.shapes.lines.push_back(chainIn(line));
    }

    void add(const XmlElement& parent) {
        for (const XmlElement& part : parent.children) {
            if (part.name == "point") {
                std::ranges::copy(chainIn(part), std::back_inserter(feature.shapes.points));
            } else if (part.name == "linestring") {
                feature.shapes.lines.push_back(chainIn(part));
            } else if (part.name == "linearring") {
                addPolygon({chainIn(part)}, feature.shapes);
            } else if (part.name == "polygon") {
                addPolygonIn(part);
            } else if (part.name == "track") {
                addTrack(part);
            } else if (part.name.starts_with("multi") || part.name == "geometrycollection") {
                add(part);
            }
        }
        std::erase_if(feature.shapes.lines, [](const Ring& line) { return line.empty(); });
    }
};

class KmlReader {
public:
    KmlReader(DataLayer& layer, const Dataset& dataset, const DecodeRequest& request)
        : layer_(layer), dataset_(dataset), request_(request), collector_(layer, request.reading),
          wanted_(plainWords(request.layer)) {
        collector_.field("Name");
    }

    void read(const SourceFile& file) {
        XmlReader xml(mendedKml(file.text(request_.reading)), file.refusal());
        // For each open folder, whether it lies in the one that the user names.
        std::vector<bool> isWanted{wanted_.empty() || wanted_ == plainWords(dataset_.file.title())};
        while (xml.next()) {
            const std::string name = xml.name();
            if (isAmong(name, " folder document kml ")) {
                xml.isStart() ? isWanted.push_back(isWanted.back()) : isWanted.pop_back();
                xml.limitDepth(static_cast<int>(isWanted.size()));
                containers_ += xml.isStart() ? 1U : 0U;
            } else if (const XmlElement element = xml.element(); name == "name") {
                folders_.insert(std::string(trimmed(element.text)));
                isWanted.back() = isWanted.back() || plainWords(trimmed(element.text)) == wanted_;
            } else if (isWanted.back() || name == "schema") {
                take(element);
            }
        }
    }

    void finish() {
        layer_.folders.assign(folders_.begin(), folders_.end());
        if (folders_.size() == 1) {
            layer_.notes.push_back(*folders_.begin());
        }
        layer_.holdsMore = layer_.holdsMore || containers_ > 2;
        if (!links_.empty()) {
            layer_.warn(Message::tr("links to other files are not followed: %1 in all, the first "
                                    "to %2; open what they point to")
                            .with(links_.size(), excerpt(links_.front())));
        }
        if (pictures_ > 0) {
            layer_.warn(
                Message::tr("pictures laid over the map were left out: %1").with(pictures_));
        }
        if (hidden_ > 0) {
            layer_.warn(Message::tr("placemarks that Google Earth hides are used too: %1; delete "
                                    "those that should not count")
                            .with(hidden_));
        }
    }

private:
    void take(const XmlElement& element) {
        if (element.name == "placemark") {
            addPlacemark(element);
            for (const XmlElement& inner : element.children) {
                if (isAmong(inner.name, " placemark networklink ")) {
                    take(inner);
                }
            }
        } else if (element.name == "schema") {
            for (const XmlElement& field : element.children) {
                schema_[std::string(field.attribute("name"))] = {
                    withoutTags(field.child("displayname").text),
                    std::string(field.attribute("type"))};
            }
        } else if (element.name == "networklink") {
            const std::string target(trimmed(element.child("link").child("href").text +
                                             element.child("url").child("href").text));
            links_.insert(links_.end(), dataset_.parts.contains(target) ? 0 : 1, target);
        } else if (element.name == "description") {
            layer_.notes.push_back(element.text);
        }
        pictures_ += isAmong(element.name, " groundoverlay photooverlay ") ? 1U : 0U;
        layer_.holdsMore = layer_.holdsMore || !isAmong(element.name, " placemark schema open ");
    }

    static std::string withoutTags(std::string text) {
        for (std::size_t open = text.find('<'); open < text.size(); open = text.find('<', open)) {
            text.erase(open, std::min(text.find('>', open), text.size()) - open + 1);
        }
        return text;
    }

    void addData(const XmlElement& parent, Feature& feature) {
        for (const XmlElement& data : parent.children) {
            const std::string name(data.attribute("name"));
            if (data.name == "data") {
                const std::string unit(data.attribute("unit"));
                collector_.field(
                    name, unit.empty() ? withoutTags(data.child("displayname").text)
                                       : std::string(name).append(" (").append(unit).append(")"));
                collector_.set(feature, name, {contentOf(data.child("value"))});
            } else if (data.name == "simpledata") {
                const auto& [alias, type] = schema_[name];
                const bool isTyped = isAmong(std::string_view(type).substr(type.find(':') + 1),
                                             " int uint short ushort float double ");
                collector_.field(name, alias);
                collector_.set(feature, name,
                               {contentOf(data), isTyped ? parseNumber(data.text) : std::nullopt});
            } else if (data.children.empty() && !data.name.empty()) {
                collector_.set(feature, data.name, {contentOf(data)});
            } else {
                addData(data, feature);
            }
        }
    }

    void addPlacemark(const XmlElement& placemark) {
        Feature feature;
        PlacemarkShapes shapes{feature};
        shapes.add(placemark);
        const XmlElement& data = placemark.child("extendeddata");
        const std::string description = contentOf(placemark.child("description"));
        collector_.set(feature, "Name", {contentOf(placemark.child("name"))});
        if (!description.empty()) {
            collector_.set(feature, "description", {description});
        }
        addData(data, feature);
        // A description of free text would give a new field with every colon.
        constexpr std::size_t kMostBalloonFields = 200;
        for (auto& [written, value] : fieldsInBalloon(data.name.empty() ? description : "")) {
            const std::string& name =
                balloonNames_.try_emplace(plainWords(written), written).first->second;
            if (name != "Name" &&
                (collector_.hasField(name) || layer_.fields.size() < kMostBalloonFields)) {
                collector_.set(feature, name, {std::move(value)});
            }
        }
        hidden_ += trimmed(placemark.child("visibility").text) == "0" ? 1U : 0U;
        layer_.holdsMore =
            layer_.holdsMore || shapes.hasHeights ||
            std::ranges::any_of(placemark.children, [](const XmlElement& part) {
                return !part.name.empty() && !isAmong(part.name, " name extendeddata point ");
            });
        collector_.add(std::move(feature));
    }

    DataLayer& layer_;
    const Dataset& dataset_;
    const DecodeRequest& request_;
    FeatureCollector collector_;
    std::string wanted_;
    /// The display name and the type of each field.
    std::map<std::string, std::pair<std::string, std::string>> schema_;
    /// The first spelling of each.
    std::map<std::string, std::string> balloonNames_;
    std::set<std::string> folders_;
    std::vector<std::string> links_;
    std::size_t containers_ = 0;
    std::size_t pictures_ = 0;
    std::size_t hidden_ = 0;
};

} // namespace

std::vector<DataLayer> decodeKml(const Dataset& dataset, const DecodeRequest& request) {
    DataLayer layer{
        .file = dataset.file, .format = dataset.parts.empty() ? "KML" : "KMZ", .crs = kLonLat};
    KmlReader reader(layer, dataset, request);
    if (dataset.parts.empty()) {
        reader.read(dataset.file);
    }
    for (const auto& [path, content] : dataset.parts) {
        reader.read(SourceFile(dataset.file, path, content));
    }
    reader.finish();
    return {std::move(layer)};
}

} // namespace quadcover
