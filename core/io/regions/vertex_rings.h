#pragma once

// How a table's vertices make rings. A ring ends where a column of ids changes, at a marking line,
// at an empty line, or where it returns to its first vertex. Within one polygon's id, a ring inside
// another is a hole.

#include "core/io/formats/data_layer.h"
#include "core/io/tables/layout.h"

#include <span>

namespace quadcover {

/// What stands between a vertex and the one before.
enum class RingBreak : std::uint8_t { None, Gap, Mark };

struct TableVertex {
    Point place;
    std::size_t line = 0;
    RingBreak before = RingBreak::None;
    /// Its other cells, packed.
    std::string cells;
};

/// Positions among the other cells.
struct RingColumns {
    std::vector<std::size_t> ofPolygons{};
    std::vector<std::size_t> ofRings{};
    /// Numbers the vertices of a ring.
    Column order{};
    /// Has another name in each row, as a list of towns would.
    Column names{};
    /// Comes in runs as ids would, but nothing shows that it holds any.
    Column unexplained{};
};

/// `others` are the table's columns that the vertices' cells come from.
[[nodiscard]] RingColumns findRingColumns(std::span<const TableVertex> vertices,
                                          std::span<const std::size_t> others,
                                          const TableLayout& layout);

/// Adds a feature for each polygon's id, with the cells of its first vertex. Throws InputError.
void addRingFeatures(std::span<const TableVertex> vertices, std::span<const std::size_t> others,
                     const RingColumns& columns, const TableLayout& layout, DataLayer& layer,
                     const Reading& reading);

} // namespace quadcover
