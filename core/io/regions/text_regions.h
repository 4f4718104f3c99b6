#pragma once

#include "core/io/regions/region_data.h"

namespace quadcover {

[[nodiscard]] RegionData readWktFile(const SourceFile& file, const Reading& reading);

/// Osmosis's polygon filter format, whose "!" sections are cut out of all the others.
[[nodiscard]] RegionData readPolyFile(const SourceFile& file, const Reading& reading);

/// Tables with a vertex in each row, or with a column of WKT. A ring ends where it returns to its
/// first vertex or at an empty line, and one inside another is a hole.
[[nodiscard]] std::vector<RegionData> readVertexTables(const SourceFile& file,
                                                       const Reading& reading);

} // namespace quadcover
