#pragma once

#include "core/geometry/box.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace quadcover {

/// Whether the byte is beyond ASCII.
[[nodiscard]] constexpr bool isHighByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Lowers the ASCII letters and leaves the rest.
[[nodiscard]] std::string lowerCase(std::string_view text);

/// In lower case, without accents, and with full-width forms made plain.
[[nodiscard]] std::string plainWords(std::string_view text);

/// Whether `word` stands in a list that has a space before and after each of its words.
[[nodiscard]] bool isAmong(std::string_view word, std::string_view words);

/// The parts between any of the `separators`, without the empty ones.
[[nodiscard]] std::vector<std::string_view> splitAt(std::string_view text,
                                                    std::string_view separators);

/// The number, from 1, of the line that holds the byte at `offset`.
[[nodiscard]] std::size_t lineAt(std::string_view text, std::size_t offset);

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// The finite number that is the whole of `text`, with a decimal point whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// "W,S,E,N", with S below N and W not E.
[[nodiscard]] std::optional<Box> parseBox(std::string_view text);

/// With a space for each character that a terminal would obey and not show.
[[nodiscard]] std::string printable(std::string_view text);

/// A file's text in quotation marks, short and on one line, for a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace quadcover
