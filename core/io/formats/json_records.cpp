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

class RecordFinder {
public:
    RecordFinder(const SourceFile& file, const DecodeRequest& request)
        : file_(file), request_(request) {}

    void search(const Json& value, const std::string& name, int depth) {
        constexpr int kDeepestWrapper = 3;
        if (areRecords(itemsOf(value))) {
            addRecords(itemsOf(value), name);
        } else if (!itemsOf(value).empty() && value[0].IsArray()) {
            addLayer(name).cuts = {tableOf(parseBracketList(cellOf(value).text, file_.refusal()))};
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

    void addRecords(std::span<const Json> records, const std::string& name) {
        FeatureCollector collector(addLayer(name), request_.reading);
        for (const Json& record : records) {
            Feature feature;
            flatten(record, "", feature, collector);
            collector.add(std::move(feature));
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
