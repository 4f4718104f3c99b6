#pragma once

#include "core/io/archive.h"
#include "core/io/export/feature_table.h"

namespace quadcover {

[[nodiscard]] bool isGisExtension(const std::string& extension);

/// The contents of the file and of its companions, by their extensions. Adds a warning for what the
/// format cannot hold. Throws OutputError, without a path.
[[nodiscard]] Archive gisFiles(const FeatureTable& features, Surface surface,
                               const std::string& extension, Warnings& warnings);

} // namespace quadcover
