#include "core/io/formats/coded_values.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {

CodedValues::CodedValues(std::map<std::string, std::string> names, const std::string& field,
                         const InputOptions& options)
    : names_(std::move(names)) {
    std::erase_if(names_, [](const auto& entry) { return entry.second.empty(); });
    for (const auto* filter : {&options.where, &options.sensorsWhere}) {
        for (const auto& condition : *filter) {
            const auto isNamedSo = [&](const auto& entry) {
                return entry.second == condition.second;
            };
            if (plainWords(condition.first) == plainWords(field) &&
                std::ranges::none_of(names_, isNamedSo)) {
                names_.erase(condition.second);
            }
        }
    }
}

TableCell CodedValues::named(TableCell value) const {
    const auto found = names_.find(value.text);
    if (found == names_.end()) {
        return value;
    }
    // The code 500 for "Small" may be the quantity itself, but the 2 for "4 km" is not.
    const bool hasFigure = std::ranges::any_of(found->second, isDigit);
    return {found->second, hasFigure ? std::nullopt : value.number};
}

} // namespace quadcover
