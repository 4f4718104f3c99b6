#pragma once

#include "core/io/source_file.h"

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

/// The ASCII characters of the start of a text in any encoding, without leading space, in lower
/// case.
[[nodiscard]] std::string roughStart(std::string_view bytes);

} // namespace quadcover
