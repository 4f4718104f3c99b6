#pragma once

#include "core/io/formats/data_layer.h"
#include "core/io/tables/place_columns.h"

namespace quadcover {

/// Tries each way to cut a layer into cells and each line that could be its header, and gives the
/// layout under which most rows have a place. For features, the fields are the header.
[[nodiscard]] TableLayout findLayout(const DataLayer& layer, const TableUse& use);

/// The rows that the layout is for, from the top.
[[nodiscard]] std::unique_ptr<RowReader> rowsOf(const DataLayer& layer, const TableLayout& layout);

/// The part of the sample that has a place, from 0 to 1.
[[nodiscard]] double placedFraction(const TableLayout& layout);

/// For a number such as 1,234 where no other number shows the decimal mark.
[[nodiscard]] std::string decimalQuestion(const TableCell& cell);

} // namespace quadcover
