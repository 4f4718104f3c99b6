#include "core/io/regions/choose_features.h"

#include "core/io/tables/cell_values.h"
#include "core/io/words.h"
#include "core/message.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <string_view>
#include <utility>

namespace quadcover {
namespace {

/// Levenshtein's, over the first few letters.
std::size_t editDistance(std::string_view a, std::string_view b) {
    a = a.substr(0, 40);
    b = b.substr(0, 40);
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1,
                                                       diagonal + (letter == b[j - 1] ? 0 : 1)}));
        }
    }
    return row.back();
}

std::string nearestOf(const std::set<std::string>& all, const std::string& wanted,
                      std::size_t most) {
    std::multimap<std::size_t, std::string> ranked;
    for (const std::string& candidate : all) {
        ranked.emplace(editDistance(plainWords(candidate), plainWords(wanted)), excerpt(candidate));
    }
    ranked.erase(
        std::next(ranked.begin(), static_cast<std::ptrdiff_t>(std::min(most, ranked.size()))),
        ranked.end());
    return listOf(ranked, [](const auto& entry) { return entry.second; });
}

/// Exactly or, failing that, without regard to case and accents or as the same number.
std::set<std::size_t> featuresWith(const RegionData& data, const std::string& fieldName,
                                   const std::string& wanted) {
    const std::size_t field = fieldNamed(data.fields, fieldName, data.file);
    std::set<std::size_t> exact;
    std::set<std::size_t> loose;
    std::set<std::string> values;
    for (std::size_t i = 0; i < data.features.size(); ++i) {
        const std::string& value = data.features[i].values[field];
        values.insert(value);
        if (value == wanted) {
            exact.insert(i);
        } else if (plainWords(trimmed(value)) == plainWords(wanted) ||
                   (parseNumber(value) && parseNumber(value) == parseNumber(wanted))) {
            loose.insert(i);
        }
    }
    if (exact.empty() && loose.empty()) {
        data.file.refuse(
            Message::tr("no feature has %1 as its %2; the nearest values are %3")
                .with(excerpt(wanted), data.fields[field], nearestOf(values, wanted, 4)));
    }
    return exact.empty() ? loose : exact;
}

} // namespace

std::size_t fieldNamed(const std::vector<std::string>& fields, const std::string& name,
                       const SourceFile& file) {
    auto found = std::ranges::find(fields, name);
    found = found != fields.end() ? found : std::ranges::find(fields, plainWords(name), plainWords);
    if (found == fields.end()) {
        file.refuse(
            fields.empty()
                ? Message::tr("it has no field %1, nor any other; use a format with attributes, "
                              "such as GeoJSON")
                      .with(excerpt(name))
                : Message::tr("it has no field %1; the nearest are %2")
                      .with(excerpt(name), nearestOf({fields.begin(), fields.end()}, name, 10)));
    }
    return static_cast<std::size_t>(found - fields.begin());
}

std::vector<std::size_t> chosenFeatures(const RegionData& data, const InputOptions& options) {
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
