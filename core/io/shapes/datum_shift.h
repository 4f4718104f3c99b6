#pragma once

#include "core/geometry/box.h"

#include <string>
#include <vector>

class OGRSpatialReference;

namespace quadcover {

/// The ways that PROJ knows from one system to another within some longitudes and latitudes, as
/// pipelines. Those that serve the most of the box come first, and of those the most accurate.
[[nodiscard]] std::vector<std::string> operationsBetween(const OGRSpatialReference& source,
                                                         const OGRSpatialReference& target,
                                                         const Box& lonLat);

} // namespace quadcover
