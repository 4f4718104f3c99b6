#pragma once

#include "core/io/tables/layout.h"

namespace quadcover {

/// Whether a row could be the header of a table of places.
[[nodiscard]] bool namesPlaces(std::span<const std::string> row, const InputOptions& options);

/// Fills in the columns of a layout that has its header and its sample: by the user's word, by the
/// headings, or without a header by the look of the cells. Sets its problem if that is in doubt.
void chooseColumns(Layout& layout, const InputOptions& options);

/// The unit that a cell names by itself, in brackets or not.
[[nodiscard]] std::optional<LengthUnit> unitIn(std::string_view cell);

} // namespace quadcover
