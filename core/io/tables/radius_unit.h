#pragma once

#include "core/io/tables/layout.h"

namespace quadcover {

/// The column that gives each row's unit for the lengths in `column`: one that is named for it, or
/// one of units that belongs to no other column.
[[nodiscard]] Column unitColumnOf(std::size_t column, const TableLayout& layout);

/// Sets the layout's unit from a column of units, from the heading or from a note, with the reason.
/// Sets its question about the unit where these differ, or name one that is no length.
void findRadiusUnit(std::size_t column, TableLayout& layout);

} // namespace quadcover
