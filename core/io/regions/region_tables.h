#pragma once

// Regions that come as tables. Each function gives the table's layer as features, and notes the
// columns that it used in the account. Both throw InputError.

#include "core/io/formats/data_layer.h"
#include "core/io/source/account.h"
#include "core/io/tables/layout.h"

namespace quadcover {

/// A feature for each row, from the layout's column of outlines.
[[nodiscard]] DataLayer readShapeTable(const DataLayer& table, const TableLayout& layout,
                                       RegionAccount& account, const Reading& reading);

/// From a vertex in each row. See vertex_rings.h for how they make rings.
[[nodiscard]] DataLayer readVertexTable(const DataLayer& table, const TableLayout& layout,
                                        RegionAccount& account, const Reading& reading);

} // namespace quadcover
