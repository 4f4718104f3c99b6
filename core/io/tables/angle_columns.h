#pragma once

#include "core/io/tables/layout.h"

namespace quadcover {

/// The coordinate that starts in `column`, with the minutes, seconds and hemisphere that go with
/// it: those that their headings name for it, or those that follow it and hold what they should.
[[nodiscard]] AxisColumns axisFrom(std::size_t column, const TableLayout& layout);

/// Whether the letter O is west or east, by the other letters and by the language of the headings.
/// Sets the layout's notation, or its doubt.
void settleLetterO(TableLayout& layout);

} // namespace quadcover
