#include "core/io/regions/choose_features.h"

#include "core/base/message.h"
#include "core/io/tables/field_values.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <string_view>
#include <utility>

namespace quadcover {
namespace {

std::set<std::size_t> featuresWith(const DataLayer& data, const std::string& fieldName,
                                   const std::string& wanted) {
    const std::size_t field = fieldNamed(data.fields, fieldName, data.file);
    std::set<std::string> values;
    for (const Feature& feature : data.features) {
        values.emplace(feature.valueOf(field));
    }
    const std::set<std::string> meant = valuesMeaning(wanted, values);
    if (meant.empty()) {
        data.file.refuse(
            Message::tr("no feature has %1 as its %2; the nearest values are %3")
                .with(excerpt(wanted), data.fields[field], nearestOf(values, wanted, 4)));
    }
    std::set<std::size_t> features;
    for (std::size_t i = 0; i < data.features.size(); ++i) {
        if (meant.contains(std::string(data.features[i].valueOf(field)))) {
            features.insert(i);
        }
    }
    return features;
}

} // namespace

std::vector<std::size_t> chosenFeatures(const DataLayer& data, const InputOptions& options) {
    std::vector<std::size_t> chosen(data.features.size());
    std::iota(chosen.begin(), chosen.end(), 0);
    std::map<std::size_t, std::set<std::size_t>> byField;
    for (const auto& [field, value] : options.where) {
        byField[fieldNamed(data.fields, field, data.file)].merge(featuresWith(data, field, value));
    }
    if (!options.features.empty()) {
        byField[data.fields.size()] = {options.features.begin(), options.features.end()};
    }
    for (const auto& entry : byField) {
        std::erase_if(chosen, [&](std::size_t feature) { return !entry.second.contains(feature); });
    }
    if (chosen.empty()) {
        data.file.refuse(
            Message::tr("no feature meets every --where at once; leave one out").text());
    }
    return chosen;
}

} // namespace quadcover
