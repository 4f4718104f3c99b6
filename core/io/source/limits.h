#pragma once

// Well above real use. Past them a file is refused at once, before it can exhaust the memory.

#include <cstddef>

namespace quadcover::limits {

/// Of a file, and of all that a gzip or zip file unpacks to.
constexpr std::size_t kBytes = std::size_t{1} << 30U;
constexpr std::size_t kArchiveEntries = 10'000;
/// Collections within collections.
constexpr int kNesting = 32;
/// Zip files within zip files.
constexpr int kArchiveNesting = 3;
constexpr std::size_t kVertices = 20'000'000;
constexpr std::size_t kSensors = 10'000'000;
constexpr std::size_t kColumns = 4096;
/// Of a raster, in the region's window. Each takes eight bytes, and all must fit in a project.
constexpr std::size_t kPixels = 120'000'000;

} // namespace quadcover::limits
