// GDAL's drivers keep one geometry of a placemark and one hole of an innerBoundaryIs, and take a
// picture's frame for a polygon, all without a word. So KML is decoded here.

#include "core/io/formats/decoders.h"
#include "core/io/formats/kml_fields.h"
#include "core/io/formats/kml_text.h"
#include "core/io/formats/xml.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

#include <set>

namespace quadcover {
namespace {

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
        std::string& text = line.children.front().text;
        for (const XmlElement& part : track.children) {
            const char* separator = " ";
            for (const std::string_view number :
                 splitAt(part.name == "coord" ? std::string_view(part.text) : "", " \t\n,")) {
                text.append(std::exchange(separator, ",")).append(number);
            }
        }
        feature.shapes.lines.push_back(chainIn(line));
    }

    /// A mast may be drawn as a model in three dimensions.
    void addModel(const XmlElement& model) {
        const XmlElement& location = model.child("location");
        const XmlElement point{.children = {{.name = "coordinates",
                                             .text = location.child("longitude").text + ',' +
                                                     location.child("latitude").text,
                                             .line = location.line}}};
        std::ranges::copy(chainIn(point), std::back_inserter(feature.shapes.points));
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
            } else if (part.name == "model" && parent.child("point").name.empty()) {
                addModel(part);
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
          fields_(layer, collector_), wanted_(plainWords(request.layer)) {}

    /// `path` is that of a member of a KMZ, and otherwise empty.
    void read(const SourceFile& file, const std::filesystem::path& path = {}) {
        XmlReader xml(mendedKml(file.text(request_.reading)), file.refusal());
        home_ = path.parent_path();
        open_ = {{.isWanted = wanted_.empty() || wanted_ == plainWords(dataset_.file.title())}};
        while (xml.next()) {
            if (!isAmong(xml.name(), " folder document kml ")) {
                takeFromFolder(xml.element());
            } else if (xml.isStart()) {
                open_.push_back(open_.back());
                xml.limitDepth(static_cast<int>(open_.size()));
                ++containers_;
            } else {
                open_.pop_back();
            }
        }
    }

    void finish() {
        fields_.finish();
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
    /// A folder passes both on to all that is in it.
    struct OpenFolder {
        /// Whether it lies in the one that the user names.
        bool isWanted = false;
        bool isHidden = false;
    };

    static bool hides(const XmlElement& visibility) {
        return isAmong(trimmed(visibility.text), " 0 false ");
    }

    void takeFromFolder(const XmlElement& element) {
        OpenFolder& folder = open_.back();
        if (element.name == "name") {
            folders_.insert(std::string(trimmed(element.text)));
            folder.isWanted = folder.isWanted || plainWords(trimmed(element.text)) == wanted_;
            return;
        }
        folder.isHidden = folder.isHidden || (element.name == "visibility" && hides(element));
        if (folder.isWanted || element.name == "schema") {
            take(element);
        }
    }

    void take(const XmlElement& element) {
        if (element.name == "placemark") {
            addPlacemark(element);
            for (const XmlElement& inner : element.children) {
                if (isAmong(inner.name, " placemark networklink ")) {
                    take(inner);
                }
            }
        } else if (element.name == "schema") {
            fields_.addSchema(element);
        } else if (element.name == "networklink") {
            const std::string target(trimmed(element.child("link").child("href").text +
                                             element.child("url").child("href").text));
            if (!dataset_.parts.contains(target) &&
                !dataset_.parts.contains((home_ / target).lexically_normal().string())) {
                links_.push_back(target);
            }
        } else if (element.name == "description") {
            layer_.notes.push_back(element.text);
        }
        pictures_ += isAmong(element.name, " groundoverlay photooverlay ") ? 1U : 0U;
        layer_.holdsMore = layer_.holdsMore || !isAmong(element.name, " placemark schema open ");
    }

    void addPlacemark(const XmlElement& placemark) {
        Feature feature;
        PlacemarkShapes shapes{feature};
        shapes.add(placemark);
        fields_.read(placemark, feature);
        hidden_ += open_.back().isHidden || hides(placemark.child("visibility")) ? 1U : 0U;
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
    KmlFields fields_;
    std::string wanted_;
    /// The folder of the file that is being read, within its KMZ.
    std::filesystem::path home_;
    std::vector<OpenFolder> open_;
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
        reader.read(SourceFile(dataset.file, path, content), path);
    }
    reader.finish();
    return {std::move(layer)};
}

} // namespace quadcover
