#include "core/geometry/rings.h"
#include "core/io/formats/json_dialects.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/text/words.h"

#include <cmath>

namespace quadcover {
namespace {

class Topology {
public:
    /// Throws GeometryFault.
    Topology(const Json& root, const SourceFile& file) : file_(file) {
        const Json& transform = memberOf(root, "transform");
        if (transform.IsObject()) {
            scale_ = vertexOf(memberOf(transform, "scale"));
            shift_ = vertexOf(memberOf(transform, "translate"));
        }
        for (const Json& positions : itemsOf(memberOf(root, "arcs"))) {
            Ring& arc = arcs_.emplace_back();
            Point last;
            for (const Json& position : itemsOf(positions)) {
                // In a quantised topology, each position is a step from the one before.
                last = vertexOf(position) + (transform.IsObject() ? last : Point());
                arc.push_back(placed(last));
            }
        }
    }

    [[nodiscard]] bool fitsInDegrees() const {
        return bounds_.intersection({{-181, -91}, {361, 91}}) == bounds_;
    }

    void add(const Json& geometry, Shapes& shapes) {
        const std::string_view type = stringOf(memberOf(geometry, "type"));
        const Json& data = memberOf(geometry, type.ends_with("Point") ? "coordinates" : "arcs");
        if (memberOf(geometry, "geometries").IsArray()) {
            for (const Json& part : itemsOf(memberOf(geometry, "geometries"))) {
                add(part, shapes);
            }
            return;
        }
        for (const Json& part : type.starts_with("Multi") ? itemsOf(data) : std::span(&data, 1)) {
            if (type.ends_with("Point")) {
                shapes.points.push_back(placed(vertexOf(part)));
            } else if (type.ends_with("LineString")) {
                shapes.lines.push_back(chainOf(part));
            } else if (type.ends_with("Polygon")) {
                std::vector<Ring> rings;
                std::ranges::transform(itemsOf(part), std::back_inserter(rings),
                                       [this](const Json& ring) { return chainOf(ring); });
                addPolygon(std::move(rings), shapes);
            }
        }
        std::erase_if(shapes.lines, [](const Ring& line) { return line.empty(); });
    }

private:
    Point placed(Point position) {
        const Point place{position.x * scale_.x + shift_.x, position.y * scale_.y + shift_.y};
        if (!std::isfinite(place.x + place.y)) {
            throw GeometryFault(
                Message::tr("coordinates must be finite numbers no larger than 1e150").text());
        }
        bounds_.include(place);
        return place;
    }

    /// Arc ~i is arc i backwards.
    Ring chainOf(const Json& indices) {
        Ring chain;
        for (const Json& index : indices.IsArray() ? itemsOf(indices) : std::span(&indices, 1)) {
            const std::int64_t number = index.IsInt() ? index.GetInt() : std::ssize(arcs_);
            const auto position = static_cast<std::size_t>(number < 0 ? -1 - number : number);
            if (position >= arcs_.size()) {
                throw GeometryFault(
                    Message::tr("it uses an arc that the file lacks; export it again").text());
            }
            const Ring& arc = arcs_[position];
            // An arc may be used any number of times, so a small file can hold a vast shape.
            limitVertices(vertices_ += arc.size(), file_);
            chain.resize(chain.size() - (chain.empty() || arc.empty() ? 0 : 1));
            if (number < 0) {
                chain.insert(chain.end(), arc.rbegin(), arc.rend());
            } else {
                chain.insert(chain.end(), arc.begin(), arc.end());
            }
        }
        return chain;
    }

    const SourceFile& file_;
    Point scale_{1, 1};
    Point shift_;
    std::vector<Ring> arcs_;
    Box bounds_;
    std::size_t vertices_ = 0;
};

bool hasProperties(const Json& geometry) {
    const Json& properties = memberOf(geometry, "properties");
    return properties.IsObject() && !properties.ObjectEmpty();
}

bool isDescribed(const Json& geometry) {
    return hasProperties(geometry) || !memberOf(geometry, "id").IsNull();
}

/// Whether a collection is one feature in several parts, whose values must count only once. One at
/// the top is a list of features, unless only it has anything to say.
bool isOneFeature(const Json& collection, bool isAtTop) {
    const bool hasBareMembers =
        std::ranges::none_of(itemsOf(memberOf(collection, "geometries")), isDescribed);
    return isAtTop ? hasProperties(collection) && hasBareMembers
                   : hasProperties(collection) || (isDescribed(collection) && hasBareMembers);
}

/// A member of a list has the properties of the list unless it has its own. `inherited` is null at
/// the top.
void addTopoFeatures(const Json& geometry, const Json* inherited, Topology& topology,
                     FeatureCollector& collector) {
    const Json& properties = hasProperties(geometry) || inherited == nullptr
                                 ? memberOf(geometry, "properties")
                                 : *inherited;
    if (const Json& parts = memberOf(geometry, "geometries");
        parts.IsArray() && !isOneFeature(geometry, inherited == nullptr)) {
        for (const Json& part : itemsOf(parts)) {
            addTopoFeatures(part, &properties, topology, collector);
        }
        return;
    }
    Feature feature;
    try {
        topology.add(geometry, feature.shapes);
    } catch (const GeometryFault& fault) {
        feature = {.fault = fault.what()};
    }
    if (const Json& id = memberOf(geometry, "id");
        !id.IsNull() && memberOf(properties, "id").IsNull()) {
        collector.set(feature, "id", cellOf(id));
    }
    addAttributes(properties, feature, collector);
    collector.add(std::move(feature));
}

} // namespace

std::vector<DataLayer> decodeTopoJson(const Json& topology, const SourceFile& file,
                                      const DecodeRequest& request) {
    std::vector<DataLayer> layers;
    const Json& objects = memberOf(topology, "objects");
    if (!objects.IsObject()) {
        return layers;
    }
    try {
        Topology arcs(topology, file);
        for (const auto& object : objects.GetObject()) {
            layers.push_back({.file = file,
                              .format = "TopoJSON",
                              .name = cellOf(object.name).text,
                              .holdsMore = true});
            FeatureCollector collector(layers.back(), request.reading);
            addTopoFeatures(object.value, nullptr, arcs, collector);
            // Few files name their system, and the others are nearly always in degrees.
            layers.back().crs =
                crsOfGeoJson(topology, file, request).value_or(arcs.fitsInDegrees() ? kLonLat : "");
        }
    } catch (const GeometryFault& fault) {
        file.refuse(fault.what());
    }
    return layers;
}

} // namespace quadcover
