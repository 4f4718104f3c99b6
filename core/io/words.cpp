#include "core/io/words.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace quadcover {

std::string lowerCase(std::string_view text) {
    std::string lowered(text);
    for (char& c : lowered) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lowered;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kSpaces = " \t\n\r";
    const std::size_t first = text.find_first_not_of(kSpaces);
    return first == std::string_view::npos
               ? std::string_view()
               : text.substr(first, text.find_last_not_of(kSpaces) - first + 1);
}

std::optional<double> parseNumber(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

std::optional<Box> parseBox(std::string_view text) {
    Box box;
    if (std::ranges::count(text, ',') != 3) {
        return std::nullopt;
    }
    for (double* side : {&box.min.x, &box.min.y, &box.max.x, &box.max.y}) {
        *side = parseNumber(text.substr(0, text.find(','))).value_or(std::nan(""));
        text.remove_prefix(text.find(',') + 1);
    }
    return box.min.y < box.max.y && std::islessgreater(box.min.x, box.max.x) ? std::optional(box)
                                                                             : std::nullopt;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 60;
    std::size_t length = std::min(text.size(), kLongest);
    while (length > 0 && length < text.size() &&
           (static_cast<unsigned char>(text[length]) >> 6U) == 2) {
        --length; // Inside a UTF-8 character.
    }
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return '"' + shown.append(length < text.size() ? "...\"" : "\"");
}

} // namespace quadcover
