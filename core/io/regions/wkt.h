#pragma once

#include "core/io/regions/region_file.h"

#include <string_view>

namespace quadcover {

/// Reads polygons, multipolygons and collections of them in well-known text, one after another.
/// Z and M are ignored, and "SRID=4326;" in front means longitude and latitude.
///
/// GDAL and GEOS read this format too, but neither says where a fault is.
[[nodiscard]] RegionData parseWkt(std::string_view text, const Refusal& refuse);

} // namespace quadcover
