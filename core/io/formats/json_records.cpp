#include "core/io/formats/bracket_list.h"
#include "core/io/formats/json_dialects.h"

#include <algorithm>

namespace quadcover {
namespace {

bool areRecords(std::span<const Json> items) {
    return !items.empty() && items.front().IsObject();
}

/// {"lon": [...], "lat": [...]}, or with objects for the arrays, as pandas writes it.
bool isByColumns(const Json& object) {
    const auto sizeOf = [](const Json& column) -> std::size_t {
        if (column.IsObject()) {
            return column.HasMember("0") ? column.MemberCount() : 0;
        }
        return areRecords(itemsOf(column)) ? 0 : itemsOf(column).size();
    };
    return object.MemberCount() >= 2 && sizeOf(object.MemberBegin()->value) > 0 &&
           std::all_of(object.MemberBegin(), object.MemberEnd(), [&](const auto& member) {
               return sizeOf(member.value) == sizeOf(object.MemberBegin()->value);
           });
}

/// {"Hill": {"lon": 7, "lat": 45}, "Vale": {...}}
bool isByNames(const Json& object) {
    return object.IsObject() && object.MemberCount() >= 2 && !isByColumns(object) &&
           std::all_of(object.MemberBegin(), object.MemberEnd(), [&](const auto& member) {
               return member.value.IsObject() && member.value.MemberCount() >= 2 &&
                      !memberOf(member.value,
                                object.MemberBegin()->value.MemberBegin()->name.GetString())
                           .IsNull();
           });
}

/// The key of a record's list of records, if it has no two numbers of its own to be a place.
const char* innerListOf(const Json& record) {
    if (!record.IsObject() ||
        std::count_if(record.MemberBegin(), record.MemberEnd(), [](const auto& member) {
            return member.value.IsDouble() || member.value.IsObject();
        }) >= 2) {
        return nullptr;
    }
    const auto found =
        std::find_if(record.MemberBegin(), record.MemberEnd(), [](const auto& member) {
            const std::span<const Json> items = itemsOf(member.value);
            return areRecords(items) &&
                   std::count_if(items[0].MemberBegin(), items[0].MemberEnd(),
                                 [](const auto& inner) { return inner.value.IsNumber(); }) >= 2;
        });
    const bool hasOwnPlace = record.HasMember("lat") || record.HasMember("latitude") ||
                             record.HasMember("x") || record.HasMember("location") ||
                             record.HasMember("geometry");
    return found != record.MemberEnd() && !hasOwnPlace ? found->name.GetString() : nullptr;
}

class RecordFinder {
public:
    RecordFinder(const SourceFile& file, const DecodeRequest& request)
        : file_(file), request_(request) {}

    void search(const Json& value, const std::string& name, int depth) {
        constexpr int kDeepestWrapper = 3;
        if (areRecords(itemsOf(value))) {
            addRecords(itemsOf(value), name);
        } else if (!itemsOf(value).empty() && value[0].IsArray() &&
                   cellOf(value).text.find('{') != std::string::npos) {
            FeatureCollector collector(addLayer(name), request_.reading);
            std::size_t rings = 0;
            addRings(value, rings, collector);
        } else if (!itemsOf(value).empty() && value[0].IsArray()) {
            addLayer(name).cuts = {tableOf(parseBracketList(cellOf(value).text, file_.refusal()))};
        } else if (memberOf(value, "columns").IsArray() && memberOf(value, "data").IsArray()) {
            const std::string rows =
                cellOf(value["columns"]).text + '\n' + cellOf(value["data"]).text;
            addLayer(name).cuts = {tableOf(parseBracketList(rows, file_.refusal()))};
        } else if (isByNames(value)) {
            addNamed(value, name);
        } else if (value.IsObject() && isGeoJson(value)) {
            addRecords({&value, 1}, name);
        } else if (value.IsObject() && isByColumns(value)) {
            addColumns(value, name);
        } else if (value.IsObject() && depth < kDeepestWrapper) {
            for (const auto& member : value.GetObject()) {
                search(member.value, cellOf(member.name).text, depth + 1);
            }
        }
    }

    /// Records that each hold a list of records, such as an operator's sites, give those.
    void addRecords(std::span<const Json> records, const std::string& name) {
        FeatureCollector collector(addLayer(name), request_.reading);
        const char* inner = records.empty() ? nullptr : innerListOf(records.front());
        for (std::size_t i = 0; i < records.size(); ++i) {
            const std::span<const Json> parts =
                inner != nullptr ? itemsOf(memberOf(records[i], inner)) : std::span<const Json>();
            for (const Json& part : parts.empty() ? records.subspan(i, 1) : parts) {
                Feature feature;
                flatten(part, "", feature, collector);
                if (!parts.empty()) {
                    addOuterFields(records[i], i, part, feature, collector);
                }
                collector.add(std::move(feature));
            }
        }
    }

    std::vector<DataLayer> take() { return std::move(layers_); }

private:
    DataLayer& addLayer(const std::string& name) {
        layers_.push_back({.file = file_, .format = "JSON", .name = name, .holdsMore = true});
        return layers_.back();
    }

    /// {"place": {"lat": 1}} gives the field "place.lat". A geometry stays whole, as its text.
    static void flatten(const Json& value, const std::string& path, Feature& feature,
                        FeatureCollector& collector) {
        if (!value.IsObject() || isGeoJson(value)) {
            collector.set(feature, path.empty() ? "geometry" : path, cellOf(value));
            return;
        }
        for (const auto& member : value.GetObject()) {
            flatten(member.value, (path.empty() ? "" : path + '.') + cellOf(member.name).text,
                    feature, collector);
        }
    }

    void addOuterFields(const Json& record, std::size_t position, const Json& part,
                        Feature& feature, FeatureCollector& collector) const {
        for (const auto& [key, value] : record.GetObject()) {
            if (!value.IsArray() && memberOf(part, key.GetString()).IsNull()) {
                flatten(value, cellOf(key).text, feature, collector);
            }
        }
        if (request_.purpose == DecodeRequest::Purpose::Region) {
            collector.set(feature, "polygon", {toText(position + 1)});
        }
    }

    /// Lists of lists of records, as web maps give a polygon's rings.
    static void addRings(const Json& list, std::size_t& rings, FeatureCollector& collector) {
        const std::size_t ring = ++rings;
        for (const Json& item : itemsOf(list)) {
            if (item.IsArray()) {
                addRings(item, rings, collector);
                continue;
            }
            Feature feature;
            flatten(item, "", feature, collector);
            collector.set(feature, "ring", {toText(ring)});
            collector.add(std::move(feature));
        }
    }

    void addNamed(const Json& object, const std::string& name) {
        FeatureCollector collector(addLayer(name), request_.reading);
        for (const auto& [key, record] : object.GetObject()) {
            Feature feature;
            collector.set(feature, record.HasMember("name") ? "key" : "name", cellOf(key));
            flatten(record, "", feature, collector);
            collector.add(std::move(feature));
        }
    }

    void addColumns(const Json& object, const std::string& name) {
        FeatureCollector collector(addLayer(name), request_.reading);
        const Json& first = object.MemberBegin()->value;
        for (rapidjson::SizeType i = 0; i < (first.IsArray() ? first.Size() : first.MemberCount());
             ++i) {
            Feature feature;
            for (const auto& [key, column] : object.GetObject()) {
                collector.set(feature, cellOf(key).text,
                              cellOf(column.IsArray() ? column[i] : column.MemberBegin()[i].value));
            }
            collector.add(std::move(feature));
        }
    }

    const SourceFile& file_;
    const DecodeRequest& request_;
    std::vector<DataLayer> layers_;
};

} // namespace

std::vector<DataLayer> decodeJsonRecords(const Json& values, const SourceFile& file,
                                         const DecodeRequest& request) {
    RecordFinder finder(file, request);
    if (values.Size() == 1) {
        finder.search(values[0], "", 0);
        if (std::vector<DataLayer> layers = finder.take(); !layers.empty()) {
            return layers;
        }
    }
    const bool isEmpty = values[0].IsArray() && values[0].Empty();
    finder.addRecords(itemsOf(isEmpty ? values[0] : values), "");
    return finder.take();
}

} // namespace quadcover
