#pragma once

// GDAL's writers of these two formats take a text such as [1,2] for JSON, and a column called tilt
// for a camera's.

#include "core/io/export/feature_table.h"
#include "core/io/source/reading.h"

namespace quadcover {

/// RFC 7946, with every digit. On the plane it has the "crs" member of the older GeoJSON.
[[nodiscard]] std::string toGeoJson(const FeatureTable& features, Surface surface,
                                    Warnings& warnings);

/// For the earth alone.
[[nodiscard]] std::string toKml(const FeatureTable& features, Warnings& warnings);

} // namespace quadcover
