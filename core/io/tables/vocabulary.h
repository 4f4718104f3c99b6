#pragma once

// The words that headings are made of, in English, Spanish, French, German, Portuguese and Chinese.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace quadcover {

enum class WordKind : std::uint8_t {
    Unknown,
    /// Adds nothing to a heading's meaning: "of", "decimal".
    Filler,
    Number,

    Longitude,
    Latitude,
    X,
    Y,
    East,
    West,
    North,
    South,
    /// Two coordinates: "coordinates", "latlon", "location".
    Position,
    Degrees,
    Minutes,
    Seconds,
    Hemisphere,

    Radius,
    /// May be short for a radius, or be something else: "r", "rad", "radio".
    RadiusLetter,
    Range,
    Coverage,
    Diameter,
    /// Says which reach is meant: "signal", "maximum", "LTE".
    ReachQualifier,
    /// A mast has a range, but its diameter is no reach.
    Equipment,
    /// Makes the column another quantity than a reach: "height", "ID", "price".
    OtherQuantity,
    /// Makes it neither a reach nor a coordinate: "error", "offset".
    Deviation,

    UnitOfLength,
    OtherUnit,
    /// The word "unit" itself.
    UnitLabel,
    Name,
    Identifier,
    /// The direction or the width of a beam.
    Sector
};

struct Word {
    /// As plainWords gives it.
    std::string text;
    WordKind kind = WordKind::Unknown;
    bool isBracketed = false;
};

/// Cuts at all but letters, between "lat" and "Deg", and within "radiuskm" and Chinese.
[[nodiscard]] std::vector<Word> wordsIn(std::string_view text);

} // namespace quadcover
