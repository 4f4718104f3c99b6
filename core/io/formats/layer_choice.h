#pragma once

#include "core/io/formats/decoders.h"

#include <span>

namespace quadcover {

/// Which of a file's layers, sheets or members is read.
struct LayerChoice {
    /// Nothing if none could be meant.
    std::optional<std::size_t> chosen{};
    /// The names that the user may choose among.
    std::vector<std::string> offered{};
    /// The others that hold anything, unless the user made the choice.
    std::vector<std::string> unused{};
    /// Set if another could as well be meant.
    std::string question{};
};

/// Takes the layer that the request names, or else the one of the highest rank. A rank of 0 cannot
/// serve. Throws InputError if the name is unknown, or if only a refused member might have served.
[[nodiscard]] LayerChoice chooseLayer(const DecodedFile& decoded, std::span<const int> ranks,
                                      const DecodeRequest& request, const SourceFile& file);

/// The layer, with the warnings about the file's unread members. Leaves `decoded` without it.
[[nodiscard]] DataLayer takeLayer(DecodedFile& decoded, std::size_t position);

} // namespace quadcover
