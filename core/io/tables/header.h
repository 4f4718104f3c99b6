#pragma once

#include "core/io/tables/layout.h"

#include <span>

namespace quadcover {

/// Whether a row has the headings of a place, or those that the user names.
[[nodiscard]] bool namesPlaces(const TableRow& row, const InputOptions& options);

/// A layout with the header, the notes and the sample that there are if `rows[position]` is the
/// header. The rows just above and below it belong to it if they hold more words of headings.
[[nodiscard]] TableLayout layoutUnder(std::span<const TableRow> rows, std::size_t position);

/// The same where no row names places: the header is the row above the data if that is as wide,
/// and otherwise there is none.
[[nodiscard]] TableLayout layoutByPosition(std::span<const TableRow> rows);

} // namespace quadcover
