#pragma once

#include "core/io/shapes/shapes.h"

class OGRGeometry;

namespace quadcover {

/// Adds a geometry of GDAL's, with its arcs as edges. Returns why it cannot, or nothing.
[[nodiscard]] std::string addOgrShapes(const OGRGeometry& geometry, Shapes& shapes);

/// The same from WKT. Adds the vertices of its arcs to `arcVertices`, which must stay in the limit.
[[nodiscard]] std::string addCurvedWkt(const std::string& text, Shapes& shapes,
                                       std::size_t& arcVertices);

/// About how many vertices its arcs would become, found a hundred times faster.
[[nodiscard]] std::size_t verticesOfArcs(const OGRGeometry& geometry);

} // namespace quadcover
