#pragma once

#include "core/io/tables/place_columns.h"

namespace quadcover {

/// Finds the column of the radii or diameters in a layout that has its places, and what the table
/// says of their unit. Sets its questions where either is in doubt.
void chooseRadiusColumn(TableLayout& layout, const TableUse& use);

} // namespace quadcover
