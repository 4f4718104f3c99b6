#pragma once

// Numbers as people and spreadsheets write them.

#include "core/io/formats/rows.h"

#include <optional>
#include <string>
#include <string_view>

namespace quadcover {

/// No number is longer, and refusing early keeps the parsers quick on any text.
constexpr std::size_t kLongestValue = 100;

/// The decimal mark that a cell shows beyond doubt, or 0. "1,234" and "1.234" show none.
[[nodiscard]] char decimalMarkIn(std::string_view cell);
/// Whether the cell's meaning depends on the decimal mark.
[[nodiscard]] bool isDoubtful(std::string_view cell);

/// With either decimal mark, and with thousands grouped or not. `decimalMark` settles a doubt.
[[nodiscard]] std::optional<double> parseDecimal(std::string_view cell, char decimalMark);
[[nodiscard]] inline std::optional<double> numberIn(const TableCell& cell, char decimalMark = '.') {
    return cell.number ? cell.number : parseDecimal(cell.text, decimalMark);
}

struct Length {
    double value = 0;
    const LengthUnit* unit = nullptr;
};

[[nodiscard]] std::optional<Length> parseLength(std::string_view cell, char decimalMark);
[[nodiscard]] inline std::optional<Length> lengthIn(const TableCell& cell, char decimalMark = '.') {
    if (cell.isOtherQuantity) {
        return std::nullopt;
    }
    return cell.number ? Length{*cell.number, cell.unit} : parseLength(cell.text, decimalMark);
}

/// In lower case, with ASCII stand-ins for typographic signs. '*' stands for the degree sign.
[[nodiscard]] std::string withPlainSigns(std::string_view cell);

} // namespace quadcover
