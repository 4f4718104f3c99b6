#pragma once

#include <map>
#include <span>
#include <string>

namespace quadcover {

/// The roles of the files that may lie beside a raster, by their usual endings.
constexpr const char* kProjectionEnding = ".prj";
constexpr const char* kWorldFileEnding = ".wld";
constexpr const char* kMetadataEnding = ".aux.xml";
constexpr const char* kMaskEnding = ".msk";
/// Erdas keeps the pixels of a large raster there.
constexpr const char* kSpillEnding = ".ige";

/// By their roles, those of `names` that belong to `raster`, in whatever case they are spelled.
[[nodiscard]] std::map<std::string, std::string> sidecarsAmong(std::span<const std::string> names,
                                                               std::string raster);

} // namespace quadcover
