#pragma once

// The formats that GDAL writes. Each function adds a warning for what its format cannot hold, and
// throws OutputError.

#include "core/io/export/feature_table.h"
#include "core/io/source/reading.h"

#include <filesystem>

namespace quadcover {

/// With its companions. Those of an older shapefile of that name are removed.
void writeShapefile(const FeatureTable& features, Surface surface,
                    const std::filesystem::path& path, Warnings& warnings);

/// By its first bytes.
[[nodiscard]] bool isGeoPackage(const std::filesystem::path& path);

/// Adds a layer to the GeoPackage, or makes one. Only a layer that QuadCover wrote is replaced, and
/// none that is among `keptLayers`; beside any other of that name, the new one gets a number.
void writeGeoPackage(const FeatureTable& features, Surface surface,
                     const std::filesystem::path& path, const std::set<std::string>& keptLayers,
                     Warnings& warnings);

} // namespace quadcover
