#pragma once

#include "core/geometry/box.h"

#include <optional>
#include <string>
#include <string_view>

namespace quadcover {

/// Whether the byte is beyond ASCII.
[[nodiscard]] constexpr bool isHighByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// Lowers the ASCII letters and leaves the rest.
[[nodiscard]] std::string lowerCase(std::string_view text);

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// The finite number that is the whole of `text`, with a decimal point whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// "W,S,E,N", with S below N and W not E.
[[nodiscard]] std::optional<Box> parseBox(std::string_view text);

/// A file's text in quotation marks, short and on one line, for a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace quadcover
