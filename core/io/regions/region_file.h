#pragma once

#include "core/io/regions/region_data.h"

namespace quadcover {

/// Decodes the layer that the options ask for, or the only one of polygons, or else of lines, or
/// else a table of them. Throws InputError or Cancelled.
[[nodiscard]] RegionData openRegion(const SourceFile& file, const Reading& reading);

/// Whether a file is rather a region than a list of sensors. False if it cannot be read.
[[nodiscard]] bool looksLikeRegion(const std::filesystem::path& path, const std::stop_token& stop);

} // namespace quadcover
