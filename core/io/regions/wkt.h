#pragma once

#include "core/io/source_file.h"
#include "core/scene.h"

#include <string_view>

namespace quadcover {

struct WktShapes {
    Region polygons{};
    std::vector<Ring> lines{};
    /// From "SRID=4326;" in front.
    std::string crs{};
};

/// Reads polygons, lines and collections of them in well-known text, one after another. Z and M are
/// ignored. GDAL and GEOS read this format too, but neither says where a fault is.
[[nodiscard]] WktShapes parseWkt(std::string_view text, const Refusal& refuse);

} // namespace quadcover
