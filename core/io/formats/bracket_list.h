#pragma once

#include "core/io/formats/rows.h"
#include "core/io/source/source_file.h"

namespace quadcover {

/// Reads nested lists as Python, NumPy, JSON, MATLAB or SVG write them: [(0, 0), (4, 0), (0, 3)].
/// Each innermost list is a row, and the end of a list around those is a gap.
[[nodiscard]] std::vector<TableRow> parseBracketList(std::string_view text, const Refusal& refuse);

} // namespace quadcover
