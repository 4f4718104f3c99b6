#include "core/io/formats/json_dialects.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

namespace quadcover {
namespace {

std::string typeOf(const Json& value) {
    return lowerCase(stringOf(memberOf(value, "type")));
}

bool isGeometryType(const std::string& type) {
    return type.ends_with("point") || type.ends_with("linestring") || type.ends_with("polygon") ||
           type == "geometrycollection";
}

/// 1 for a position, 2 for a line, 3 for a polygon. An empty array counts as a position.
int depthOf(const Json& coordinates) {
    const std::span<const Json> items = itemsOf(coordinates);
    const auto first = std::ranges::find_if(
        items, [](const Json& item) { return item.IsArray() ? !item.Empty() : !item.IsNull(); });
    return coordinates.IsArray() ? 1 + (first != items.end() ? depthOf(*first) : 0) : 0;
}

/// Goes by how deep the coordinates really are, which a file typed by hand often gets wrong.
struct GeometryReader {
    Shapes shapes{};
    bool isMisnested = false;
    bool hasHeights = false;

    void add(const Json& value) {
        const std::string type = typeOf(value);
        const Json& coordinates = memberOf(value, "coordinates");
        if (type == "geometrycollection" || type == "featurecollection") {
            for (const Json& part :
                 itemsOf(memberOf(value, type.starts_with('g') ? "geometries" : "features"))) {
                add(part);
            }
        } else if (type == "feature") {
            add(memberOf(value, "geometry"));
        } else if (!coordinates.IsArray() && !value.IsNull()) {
            throw GeometryFault(Message::tr("its geometry has no coordinates; give it some, or "
                                            "remove it")
                                    .text());
        } else if (type.ends_with("polygon")) {
            addPolygons(coordinates, type == "polygon" ? 3 : 4);
        } else if (type.ends_with("linestring")) {
            addLines(coordinates);
        } else if (type.ends_with("point")) {
            addPoints(coordinates);
        } else if (!value.IsNull()) {
            throw GeometryFault(Message::tr("%1 is not a type of geometry in GeoJSON; export it "
                                            "again as points, lines or polygons")
                                    .with(excerpt(stringOf(memberOf(value, "type")))));
        }
    }

    void addPoints(const Json& coordinates) {
        if (depthOf(coordinates) > 1) {
            std::ranges::for_each(itemsOf(coordinates), [&](const Json& part) { addPoints(part); });
        } else if (!coordinates.IsArray() || !coordinates.Empty()) {
            shapes.points.push_back(vertexOf(coordinates));
            hasHeights = hasHeights || coordinates.Size() > 2;
        }
    }

    void addLines(const Json& coordinates) {
        if (depthOf(coordinates) > 2) {
            std::ranges::for_each(itemsOf(coordinates), [&](const Json& part) { addLines(part); });
        } else if (Ring line = verticesOf(coordinates); !line.empty()) {
            shapes.lines.push_back(std::move(line));
        }
    }

    void addPolygons(const Json& coordinates, int expectedDepth) {
        const int depth = depthOf(coordinates);
        const auto isEmpty = [](const Json& part) { return part.IsArray() && part.Empty(); };
        if (std::ranges::all_of(itemsOf(coordinates), isEmpty)) {
            return;
        }
        isMisnested = isMisnested || depth != expectedDepth;
        if (depth > 3) {
            for (const Json& part : itemsOf(coordinates)) {
                addPolygons(part, 3);
            }
            return;
        }
        std::vector<Ring> rings;
        for (const Json& ring : depth == 3 ? itemsOf(coordinates) : std::span(&coordinates, 1)) {
            rings.push_back(verticesOf(ring));
        }
        if (expectedDepth == 3) {
            addPolygon(std::move(rings), shapes);
        } else {
            std::ranges::move(nestRings(std::move(rings)), std::back_inserter(shapes.polygons));
        }
    }
};

class GeoJsonReader {
public:
    GeoJsonReader(DataLayer& layer, const DecodeRequest& request)
        : layer_(layer), request_(request), collector_(layer, request.reading) {}

    /// `crs` is that of the collection around the value.
    void add(const Json& value, std::string crs) {
        crs = crsOfGeoJson(value, layer_.file, request_).value_or(crs);
        const std::string type = typeOf(value);
        if (const Json& features = value.IsArray() ? value : memberOf(value, "features");
            features.IsArray() && type != "feature" && !isGeometryType(type)) {
            layer_.crs = layer_.features.empty() ? crs : layer_.crs;
            layer_.holdsMore =
                layer_.holdsMore || hasOthers(value, " type name crs bbox features ");
            if (value.IsObject() &&
                std::count_if(value.MemberBegin(), value.MemberEnd(), [](const auto& member) {
                    return stringOf(member.name) == "features";
                }) > 1) {
                layer_.file.refuse(
                    Message::tr("it holds several documents one after another; save each in "
                                "a file of its own")
                        .text());
            }
            for (const Json& feature : itemsOf(features)) {
                add(feature, crs);
            }
        } else {
            addFeature(value, std::move(crs));
        }
    }

    void finish() {
        if (misnested_ > 0) {
            layer_.warnings.push_back(layer_.remark(
                Message::tr("its rings are nested too deep or too shallow for its type, and are "
                            "read as they stand; features like it: %1")
                    .with(misnested_),
                firstMisnested_));
        }
    }

private:
    static bool hasOthers(const Json& object, std::string_view keys) {
        return object.IsObject() &&
               std::any_of(object.MemberBegin(), object.MemberEnd(), [&](const auto& member) {
                   return !isAmong(stringOf(member.name), keys);
               });
    }

    void addFeature(const Json& value, std::string crs) {
        const bool isFeature =
            typeOf(value) == "feature" ||
            (!memberOf(value, "geometry").IsNull() && memberOf(value, "coordinates").IsNull());
        const Json& geometry = isFeature ? memberOf(value, "geometry") : value;
        Feature feature;
        GeometryReader reader;
        try {
            reader.add(geometry);
            feature.shapes = std::move(reader.shapes);
        } catch (const GeometryFault& fault) {
            feature.fault = fault.what();
        }
        crs = crsOfGeoJson(geometry, layer_.file, request_).value_or(crs);
        layer_.crs = layer_.features.empty() ? crs : layer_.crs;
        feature.shapes.crs = crs != layer_.crs ? crs : "";
        const Json& properties = memberOf(value, "properties");
        addAttributes(properties, feature, collector_);
        if (const Json& id = memberOf(value, "id"); !id.IsNull()) {
            collector_.set(feature, memberOf(properties, "id").IsNull() ? "id" : "feature_id",
                           cellOf(id));
        }
        layer_.holdsMore = layer_.holdsMore || reader.hasHeights ||
                           hasOthers(value, " type geometry properties bbox ");
        collector_.add(std::move(feature));
        if (reader.isMisnested && misnested_++ == 0) {
            firstMisnested_ = layer_.features.size();
        }
    }

    DataLayer& layer_;
    const DecodeRequest& request_;
    FeatureCollector collector_;
    std::size_t misnested_ = 0;
    std::size_t firstMisnested_ = 0;
};

} // namespace

bool isGeoJson(const Json& value) {
    if (value.IsArray()) {
        return !value.Empty() && value[0].IsObject() && isGeoJson(value[0]);
    }
    const std::string type = typeOf(value);
    return isAmong(type, " featurecollection feature geometrycollection ") ||
           (type.ends_with("point") || type.ends_with("linestring") || type.ends_with("polygon")
                ? memberOf(value, "coordinates").IsArray()
                : std::ranges::any_of(
                      itemsOf(memberOf(value, "features")),
                      [](const Json& feature) { return !memberOf(feature, "geometry").IsNull(); }));
}

std::optional<std::string> crsOfGeoJson(const Json& value, const SourceFile& file,
                                        const DecodeRequest& request) {
    const Json& crs = memberOf(value, "crs");
    const Json& properties = memberOf(crs, "properties");
    if (properties.IsObject() && (properties.HasMember("href") || properties.HasMember("url")) &&
        !request.hasCrs) {
        file.refuse(
            Message::tr("it gives its coordinate system as a web link, which is not followed; "
                        "name the system with %1")
                .with(request.crsFlag()));
    }
    for (const Json* name : {&crs, &memberOf(properties, "name"), &memberOf(properties, "code"),
                             &memberOf(properties, "urn")}) {
        if (name->IsString() || name->IsNumber()) {
            return stringOf(*name).starts_with("LOCAL_CS") ? "" : cellOf(*name).text;
        }
    }
    return std::nullopt;
}

Shapes shapesOfGeoJson(const Json& value) {
    GeometryReader reader;
    reader.add(value);
    return std::move(reader.shapes);
}

DataLayer decodeGeoJson(const Json& values, const SourceFile& file, const DecodeRequest& request) {
    const Json& name = memberOf(values[0], "name");
    DataLayer layer{file, values.Size() > 1 ? "GeoJSON lines" : "GeoJSON",
                    values.Size() > 1 || !name.IsString() ? "" : cellOf(name).text};
    GeoJsonReader reader(layer, request);
    reader.add(values, kLonLat);
    reader.finish();
    return layer;
}

} // namespace quadcover
