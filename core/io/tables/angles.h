#pragma once

// Coordinates as people write them: as numbers, or as angles with a hemisphere.

#include "core/io/tables/numbers.h"

namespace quadcover {

/// What a table's other cells and its headings say about how to read a coordinate.
struct Notation {
    char decimalMark = '.';
    /// Under a heading such as "latitude", "45 6 36" and "450636N" are angles too.
    bool isAngular = false;
    /// "O" is west in Spanish, French and Portuguese, and east in German.
    bool isOWest = true;
};

struct Hemisphere {
    /// 'x' for east and west, 'y' for north and south.
    char axis = 0;
    bool isNegative = false;
    bool isLetterO = false;
};

/// From a letter or a word that is all of `text`.
[[nodiscard]] std::optional<Hemisphere> parseHemisphere(std::string_view text, bool isOWest = true);

struct Coordinate {
    /// Signed by its hemisphere.
    double value = 0;
    /// Its axis is 0 if there is none.
    Hemisphere hemisphere{};
    /// Whether it has the signs of an angle.
    bool isAngle = false;
};

/// A number, or degrees, minutes and seconds with a sign or a hemisphere.
[[nodiscard]] std::optional<Coordinate> coordinateIn(const TableCell& cell,
                                                     const Notation& notation = {});

/// Two coordinates in one cell, in the order in which they stand. A height after them is ignored.
[[nodiscard]] std::optional<std::pair<Coordinate, Coordinate>>
parsePosition(std::string_view cell, const Notation& notation = {});

} // namespace quadcover
