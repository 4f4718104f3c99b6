#pragma once

#include "core/io/regions/region_file.h"

namespace quadcover {

/// The polygons of a file that has one layer of them.
[[nodiscard]] RegionData readWithGdal(const SourceFile& file, Warnings& warnings);

} // namespace quadcover
