#pragma once

#include "core/io/source/source_file.h"

#include <string>
#include <string_view>

namespace quadcover {

struct DecodedText {
    /// UTF-8, without a byte-order mark.
    std::string text;
    /// The encoding, where it had to be guessed.
    std::string guess{};
};

/// Goes by a byte-order mark, then by `encoding` if that is not empty, then by an XML declaration,
/// and last by the look of the bytes. Refuses what is not text.
[[nodiscard]] DecodedText decodeText(std::string_view bytes, const std::string& encoding,
                                     const Refusal& refuse);

/// Whether the bytes are UTF-8, but for the odd character that a fixed width has cut in two.
[[nodiscard]] bool isMostlyUtf8(std::string_view bytes);

/// The likeliest legacy encoding of bytes that are not UTF-8.
[[nodiscard]] std::string guessEncoding(std::string_view bytes);
[[nodiscard]] std::string guessedEncodingRemark(const std::string& encoding);

/// As UTF-8. What does not belong to the encoding becomes U+FFFD. Throws OptionError for an
/// encoding that is not known.
[[nodiscard]] std::string recoded(std::string_view bytes, const std::string& encoding);

/// With U+FFFD for each NUL and for each byte that is not UTF-8.
[[nodiscard]] std::string validText(std::string_view bytes);

/// The ASCII characters of the start of a text in any encoding, without leading space, in lower
/// case.
[[nodiscard]] std::string roughStart(std::string_view bytes);

} // namespace quadcover
