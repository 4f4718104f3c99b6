#include "core/io/tables/field_values.h"

#include "core/base/message.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <map>
#include <numeric>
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

} // namespace

std::set<std::string> valuesMeaning(const std::string& wanted,
                                    const std::set<std::string>& values) {
    const std::string plainWanted = plainWords(wanted);
    std::set<std::string> loose;
    std::ranges::copy_if(values, std::inserter(loose, loose.end()), [&](const std::string& value) {
        return value == wanted || meansTheSame(value, plainWanted);
    });
    // A field may write one day or one truth in several ways.
    const auto isTruth = [](const std::string& value) {
        return value.empty() || truthIn(plainWords(value));
    };
    if (!dateIn(plainWanted).empty() || std::ranges::all_of(values, isTruth)) {
        return loose;
    }
    if (values.contains(wanted)) {
        return {wanted};
    }
    if (truthIn(plainWanted)) {
        // The NO among countries is Norway, and no "false".
        std::erase_if(loose, [&](const std::string& value) {
            const std::string plain = plainWords(trimmed(value));
            return plain != plainWanted &&
                   (!parseNumber(plain) || parseNumber(plain) != parseNumber(wanted));
        });
    }
    return loose;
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

} // namespace quadcover
