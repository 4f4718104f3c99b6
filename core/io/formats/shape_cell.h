#pragma once

#include "core/io/shapes/shapes.h"
#include "core/io/source/source_file.h"

#include <string_view>

namespace quadcover {

/// What a cell holds, by a quick look at its ends.
enum class CellShape : std::uint8_t { None, Point, Extent };

[[nodiscard]] CellShape shapeInCell(std::string_view text);

/// Decodes WKT, hexadecimal WKB, GeoJSON or a list of pairs. `refuse` gets a fault.
[[nodiscard]] Shapes parseShapeCell(std::string_view text, const Refusal& refuse);

} // namespace quadcover
