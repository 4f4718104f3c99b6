#pragma once

#include "core/io/shapes/shapes.h"

class OGRGeometry;

namespace quadcover {

/// Adds a geometry of GDAL's, with its arcs as edges. Returns why it cannot, or nothing.
[[nodiscard]] std::string addOgrShapes(const OGRGeometry& geometry, Shapes& shapes);

/// About how many vertices its arcs would become, found a hundred times faster.
[[nodiscard]] std::size_t verticesOfArcs(const OGRGeometry& geometry);

} // namespace quadcover
