#pragma once

// The cells of a row as one string, which takes far less memory than a string for each.

#include <string>
#include <string_view>
#include <vector>

namespace quadcover {

/// Never part of UTF-8 text, so a cell may hold any character.
constexpr char kCellSeparator = '\xFF';

/// Empty cells at the end take no room.
template <class Cells>
[[nodiscard]] std::string packCells(const Cells& cells) {
    std::string packed;
    for (const auto& cell : cells) {
        packed.append(cell).push_back(kCellSeparator);
    }
    packed.resize(packed.find_last_not_of(kCellSeparator) + 1);
    return packed;
}

/// Its time grows with `column`; for a whole row, use unpackCells.
[[nodiscard]] std::string_view packedCell(std::string_view packed, std::size_t column);
[[nodiscard]] std::vector<std::string_view> unpackCells(std::string_view packed, std::size_t count);

} // namespace quadcover
