#pragma once

#include "core/io/input.h"
#include "core/io/source_file.h"

namespace quadcover {

/// What a file says of its coordinates.
enum class RegionFrame : std::uint8_t { Unknown, LonLat, Other };

/// Polygons with finite coordinates, as the file has them: they may be invalid or overlap.
struct RegionData {
    Region polygons{};
    RegionFrame frame = RegionFrame::Unknown;
    std::string frameName{};
};

/// Picks the reader for a file. To add a format, write its reader and list it in region_file.cpp.
[[nodiscard]] RegionData readRegion(const SourceFile& file, Warnings& warnings);

} // namespace quadcover
