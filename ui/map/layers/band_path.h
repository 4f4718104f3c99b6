#pragma once

#include "core/boundary/multiplicity_range.h"
#include "ui/jobs/snapshot.h"
#include "ui/map/layers/camera.h"

#include <QPainterPath>

namespace quadcover {

/// The part of the region under as many sensors as `band` says, in screen coordinates.
[[nodiscard]] QPainterPath bandPath(const Snapshot& scene, const Camera& camera,
                                    MultiplicityRange band, const std::stop_token& stop);

/// About how many vertices the sensors' rims and the region's outline have in view.
[[nodiscard]] std::size_t circleVertexCount(const Snapshot& scene, const Camera& camera);
[[nodiscard]] std::size_t regionVertexCount(const Snapshot& scene, const Camera& camera);

} // namespace quadcover
