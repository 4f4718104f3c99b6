#pragma once

#include "core/io/shapes/shapes.h"
#include "core/io/source/source_file.h"

#include <string_view>

namespace quadcover {

/// Reads geometries in well-known text, one after another, each with the "SRID=4326;" before it. Z
/// and M are ignored. GDAL and GEOS read this format too, but neither says where a fault is.
[[nodiscard]] std::vector<Shapes> parseWkt(std::string_view text, const Refusal& refuse);

/// The polygons of all its geometries.
[[nodiscard]] Region polygonsInWkt(std::string_view text, const Refusal& refuse);

} // namespace quadcover
