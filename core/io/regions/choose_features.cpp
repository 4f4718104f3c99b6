#include "core/io/regions/choose_features.h"

#include "core/base/message.h"
#include "core/io/text/words.h"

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

std::optional<bool> truthIn(std::string_view word) {
    const bool isTrue = isAmong(word, " true t yes y 1 si oui ja sim verdadero vrai wahr 是 ");
    return isTrue || isAmong(word, " false f no n 0 non nein nao falso faux falsch 否 ")
               ? std::optional(isTrue)
               : std::nullopt;
}

/// The numbers of a date that starts with its year, and of its time if it has one.
std::vector<double> dateIn(std::string_view text) {
    std::vector<double> numbers;
    if (text.size() == 8 && std::ranges::all_of(text, isDigit)) {
        return dateIn(std::string(text).insert(6, "-").insert(4, "-"));
    }
    for (const std::string_view part :
         splitAt(text.substr(0, text.find_first_of("+z")), "-/.t :")) {
        numbers.push_back(parseNumber(part).value_or(-1));
    }
    const bool isDate = numbers.size() >= 3 && numbers[0] >= 1000 && numbers[1] >= 1 &&
                        numbers[1] <= 12 && numbers[2] >= 1 && numbers[2] <= 31;
    return isDate ? numbers : std::vector<double>();
}

/// Without regard to case and accents, or as the same number, truth or date. A date without a time
/// stands for its whole day.
bool meansTheSame(std::string_view value, const std::string& wanted) {
    const std::string plain = plainWords(trimmed(value));
    if (plain == wanted || (parseNumber(plain) && parseNumber(plain) == parseNumber(wanted))) {
        return true;
    }
    const std::vector<double> day = dateIn(wanted);
    std::vector<double> moment = day.empty() ? day : dateIn(plain);
    moment.resize(moment.empty() ? 0 : day.size());
    return (truthIn(wanted) && truthIn(plain) == truthIn(wanted)) ||
           (!day.empty() && moment == day);
}

/// Exactly or, failing that, by meaning.
std::set<std::size_t> featuresWith(const DataLayer& data, const std::string& fieldName,
                                   const std::string& wanted) {
    const std::size_t field = fieldNamed(data.fields, fieldName, data.file);
    const std::string plainWanted = plainWords(wanted);
    std::set<std::size_t> exact;
    std::set<std::size_t> loose;
    std::set<std::string> values;
    for (std::size_t i = 0; i < data.features.size(); ++i) {
        const std::string_view value = data.features[i].valueOf(field);
        values.emplace(value);
        if (value == wanted) {
            exact.insert(i);
        } else if (meansTheSame(value, plainWanted)) {
            loose.insert(i);
        }
    }
    // A field may write one day or one truth in several ways.
    const auto isTruth = [](const std::string& value) {
        return value.empty() || truthIn(plainWords(value));
    };
    if (!dateIn(plainWanted).empty() || std::ranges::all_of(values, isTruth)) {
        exact.merge(loose);
    } else if (truthIn(plainWanted)) {
        // The NO among countries is Norway, and no "false".
        std::erase_if(loose, [&](std::size_t i) {
            const std::string plain = plainWords(trimmed(data.features[i].valueOf(field)));
            return plain != plainWanted &&
                   (!parseNumber(plain) || parseNumber(plain) != parseNumber(wanted));
        });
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
