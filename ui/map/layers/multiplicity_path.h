#pragma once

#include "core/boundary/multiplicity_range.h"
#include "ui/jobs/snapshot.h"
#include "ui/map/layers/camera.h"

#include <QPainterPath>

namespace quadcover {

/// The part of the region under as many sensors as `range` says, in screen coordinates.
[[nodiscard]] QPainterPath multiplicityPath(const Snapshot& scene, const Camera& camera,
                                            MultiplicityRange range, const std::stop_token& stop);

/// About how many vertices the sensors' rims and the region's outline have in view.
[[nodiscard]] std::size_t circleVertexCount(const Snapshot& scene, const Camera& camera);
[[nodiscard]] std::size_t regionVertexCount(const Snapshot& scene, const Camera& camera);

} // namespace quadcover
