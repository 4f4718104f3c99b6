#pragma once

#include "core/io/regions/region_data.h"

namespace quadcover {

/// Reads the layer that the options ask for, or the only one of polygons, or else of lines. To add
/// a format, name it in dataset.h, write its reader and list that in region_file.cpp.
/// Throws InputError or Cancelled.
[[nodiscard]] RegionData readRegion(const SourceFile& file, const Reading& reading);

/// Whether a file is rather a region than a list of sensors. False if it cannot be read.
[[nodiscard]] bool looksLikeRegion(const std::filesystem::path& path, const std::stop_token& stop);

} // namespace quadcover
