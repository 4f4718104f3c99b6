#pragma once

// The kinds of JSON that hold places. Each gets the values at the top of the text, or the one.

#include "core/io/formats/decoders.h"
#include "core/io/formats/json.h"

namespace quadcover {

[[nodiscard]] bool isGeoJson(const Json& value);
/// From the member `crs`, which GeoJSON had before RFC 7946. Empty for the plane.
[[nodiscard]] std::optional<std::string> crsOfGeoJson(const Json& value, const SourceFile& file,
                                                      const DecodeRequest& request);
/// From a geometry, a feature or a collection. Throws GeometryFault.
[[nodiscard]] Shapes shapesOfGeoJson(const Json& value);
[[nodiscard]] DataLayer decodeGeoJson(const Json& values, const SourceFile& file,
                                      const DecodeRequest& request);

[[nodiscard]] bool isEsriJson(const Json& root);
[[nodiscard]] DataLayer decodeEsriJson(const Json& root, const SourceFile& file,
                                       const DecodeRequest& request);

/// A layer for each of its objects.
[[nodiscard]] std::vector<DataLayer> decodeTopoJson(const Json& topology, const SourceFile& file,
                                                    const DecodeRequest& request);

/// OpenStreetMap's nodes, ways and multipolygon relations.
[[nodiscard]] DataLayer decodeOverpass(const Json& answer, const SourceFile& file,
                                       const DecodeRequest& request);

/// A layer for each array of objects, also inside the object that a server wraps it in.
[[nodiscard]] std::vector<DataLayer> decodeJsonRecords(const Json& values, const SourceFile& file,
                                                       const DecodeRequest& request);

} // namespace quadcover
