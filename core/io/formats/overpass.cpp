#include "core/io/formats/json_dialects.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/join_lines.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/text/words.h"

#include <map>
#include <set>

namespace quadcover {
namespace {

class OsmElements {
public:
    using Key = std::pair<std::string_view, std::int64_t>;

    OsmElements(std::span<const Json> elements, const SourceFile& file) : file_(file) {
        for (const Json& element : elements) {
            // An element may come twice, once without its tags.
            const Json*& known = byKey_[keyOf(element, "id")];
            known = known == nullptr || !hasTags(*known) ? &element : known;
            for (const Json& node : itemsOf(memberOf(element, "nodes"))) {
                vertices_.emplace("node", node.IsInt64() ? node.GetInt64() : 0);
            }
            for (const Json& member : itemsOf(memberOf(element, "members"))) {
                if (isArea(element)) {
                    members_.insert(keyOf(member, "ref"));
                }
            }
        }
    }

    /// False for the vertices of a way, and for the ways that a relation is made of.
    [[nodiscard]] bool isFeature(const Json& element) const {
        const Key key = keyOf(element, "id");
        return (key.second == 0 || byKey_.at(key) == &element) &&
               (key.first == "node"
                    ? hasTags(element) || !(vertices_.contains(key) || members_.contains(key))
                    : !members_.contains(key));
    }

    /// Throws GeometryFault.
    Shapes shapesOf(const Json& element) {
        const std::string_view type = stringOf(memberOf(element, "type"));
        const Json& centre = type == "node" ? element : memberOf(element, "center");
        if (centre.IsObject()) {
            return {.points = {placeOf(centre)}};
        }
        if (type == "way") {
            Ring line = lineOf(element);
            const bool isCoast =
                stringOf(memberOf(memberOf(element, "tags"), "natural")) == "coastline";
            return line.front() == line.back() && !isCoast ? Shapes{{{std::move(line)}}}
                                                           : Shapes{.lines = {std::move(line)}};
        }
        std::vector<Ring> lines;
        for (const Json& member : itemsOf(memberOf(element, "members"))) {
            if (isArea(element) && stringOf(memberOf(member, "type")) == "way") {
                const auto way = byKey_.find(keyOf(member, "ref"));
                lines.push_back(lineOf(
                    way == byKey_.end() || member.HasMember("geometry") ? member : *way->second));
            }
        }
        JoinedLines joined = joinLines(std::move(lines), 0);
        if (!joined.open.empty()) {
            throw GeometryFault(Message::tr("its ways do not close, at %1; download the whole "
                                            "relation with \"out geom\"")
                                    .with(joined.open.front().back()));
        }
        return {nestRings(std::move(joined.closed))};
    }

private:
    static Key keyOf(const Json& element, const char* member) {
        const Json& id = memberOf(element, member);
        return {stringOf(memberOf(element, "type")), id.IsInt64() ? id.GetInt64() : 0};
    }
    static bool hasTags(const Json& element) { return memberOf(element, "tags").IsObject(); }
    static bool isArea(const Json& element) {
        const std::string_view kind = stringOf(memberOf(memberOf(element, "tags"), "type"));
        return kind.empty() || isAmong(kind, " multipolygon boundary ");
    }
    static Point placeOf(const Json& node) {
        return vertexOf(memberOf(node, "lon"), memberOf(node, "lat"));
    }

    Ring lineOf(const Json& way) {
        Ring line;
        std::ranges::transform(itemsOf(memberOf(way, "geometry")), std::back_inserter(line),
                               placeOf);
        for (const Json& node :
             line.empty() ? itemsOf(memberOf(way, "nodes")) : std::span<const Json>()) {
            const auto found = byKey_.find({"node", node.IsInt64() ? node.GetInt64() : 0});
            if (found == byKey_.end()) {
                line.clear();
                break;
            }
            line.push_back(placeOf(*found->second));
        }
        if (line.empty()) {
            throw GeometryFault(Message::tr("a way lacks its coordinates; download it with \"out "
                                            "geom\", or for sensors with \"out center\"")
                                    .text());
        }
        limitVertices(vertexCount_ += line.size(), file_);
        return line;
    }

    const SourceFile& file_;
    std::map<Key, const Json*> byKey_;
    std::set<Key> vertices_;
    std::set<Key> members_;
    std::size_t vertexCount_ = 0;
};

} // namespace

DataLayer decodeOverpass(const Json& answer, const SourceFile& file, const DecodeRequest& request) {
    DataLayer layer{.file = file, .format = "Overpass JSON", .crs = kLonLat, .holdsMore = true};
    FeatureCollector collector(layer, request.reading);
    const std::span<const Json> all = itemsOf(memberOf(answer, "elements"));
    OsmElements elements(all, file);
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (!elements.isFeature(all[i])) {
            continue;
        }
        Feature feature{i + 1};
        try {
            feature.shapes = elements.shapesOf(all[i]);
        } catch (const GeometryFault& fault) {
            feature.fault = fault.what();
        }
        collector.set(feature, "osm_id", cellOf(memberOf(all[i], "id")));
        addAttributes(memberOf(all[i], "tags"), feature, collector);
        collector.add(std::move(feature));
    }
    return layer;
}

} // namespace quadcover
