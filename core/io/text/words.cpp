#include "core/io/text/words.h"

#include <QString>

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

std::string plainWords(std::string_view text) {
    if (std::ranges::none_of(text, isHighByte)) {
        return lowerCase(text);
    }
    QString plain = QString::fromUtf8(text).normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar c) { return c.isMark(); });
    return plain.replace(u'ß', "ss").toStdString();
}

bool isAmong(std::string_view word, std::string_view words) {
    return word.size() < words.size() && word.find(' ') == std::string_view::npos &&
           words.find(std::string(" ").append(word).append(" ")) != std::string_view::npos;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> parts;
    for (std::size_t start = text.find_first_not_of(separators); start < text.size();) {
        const std::size_t end = text.find_first_of(separators, start);
        parts.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return parts;
}

std::size_t lineAt(std::string_view text, std::size_t offset) {
    return 1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, offset), '\n'));
}

std::string_view trimmed(std::string_view text) {
    const auto isSpace = [](char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; };
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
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

std::string printable(std::string_view text) {
    QString shown = QString::fromUtf8(text);
    for (QChar& c : shown) {
        const char16_t code = c.unicode();
        const bool reordersText =
            (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
        c = c.category() == QChar::Other_Control || reordersText ? u' ' : code;
    }
    return shown.toStdString();
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 60;
    std::size_t length = std::min(text.size(), kLongest);
    while (length > 0 && length < text.size() &&
           (static_cast<unsigned char>(text[length]) >> 6U) == 2) {
        --length; // Inside a UTF-8 character.
    }
    return std::string("\"")
        .append(printable(text.substr(0, length)))
        .append(length < text.size() ? "...\"" : "\"");
}

} // namespace quadcover
