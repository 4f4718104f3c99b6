#include "core/io/text/packed_cells.h"

#include <algorithm>

namespace quadcover {
namespace {

std::string_view takeCell(std::string_view& packed) {
    const std::string_view cell = packed.substr(0, packed.find(kCellSeparator));
    packed.remove_prefix(std::min(cell.size() + 1, packed.size()));
    return cell;
}

} // namespace

std::string_view packedCell(std::string_view packed, std::size_t column) {
    for (; column > 0 && !packed.empty(); --column) {
        takeCell(packed);
    }
    return takeCell(packed);
}

std::vector<std::string_view> unpackCells(std::string_view packed, std::size_t count) {
    std::vector<std::string_view> cells(count);
    std::ranges::generate(cells, [&] { return takeCell(packed); });
    return cells;
}

} // namespace quadcover
