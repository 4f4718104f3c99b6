#pragma once

// Numbers as people and spreadsheets write them.

#include "core/point.h"

#include <optional>
#include <string>
#include <string_view>

namespace quadcover {

/// The decimal mark that a cell shows beyond doubt, or 0. "1,234" and "1.234" show none.
[[nodiscard]] char decimalMarkIn(std::string_view cell);
/// Whether the cell's meaning depends on the decimal mark.
[[nodiscard]] bool isDoubtful(std::string_view cell);

/// With either decimal mark, and with thousands grouped or not. `decimalMark` settles a doubt.
[[nodiscard]] std::optional<double> parseDecimal(std::string_view cell, char decimalMark);

struct Coordinate {
    double value = 0;
    /// 'x' or 'y' if a letter for the hemisphere tells, and otherwise 0.
    char axis = 0;
    /// Whether it has the signs of an angle.
    bool isAngle = false;
};

/// A number, or degrees, minutes and seconds with a sign or a hemisphere.
[[nodiscard]] std::optional<Coordinate> parseCoordinate(std::string_view cell, char decimalMark);

/// Two coordinates in one cell. Letters for hemispheres and WKT's POINT overrule `isLatitudeFirst`.
[[nodiscard]] std::optional<Point> parsePosition(std::string_view cell, bool isLatitudeFirst);

struct LengthUnit {
    std::string_view symbol;
    double metres = 1;
};

/// By its symbol or its name in several languages, as plainWords gives them.
[[nodiscard]] std::optional<LengthUnit> unitNamed(std::string_view word);

struct Length {
    double value = 0;
    std::optional<LengthUnit> unit{};
};

[[nodiscard]] std::optional<Length> parseLength(std::string_view cell, char decimalMark);

/// In lower case, without accents, and with full-width forms made plain.
[[nodiscard]] std::string plainWords(std::string_view text);

} // namespace quadcover
