#pragma once

#include "core/geometry/covered_outline.h"
#include "ui/layers/camera.h"
#include "ui/model/snapshot.h"

#include <QPainterPath>

namespace quadcover {

/// The part of the region under as many sensors as `band` says, in screen coordinates.
[[nodiscard]] QPainterPath bandPath(const Snapshot& scene, const Camera& camera, DepthBand band,
                                    const std::stop_token& stop);

/// About how many vertices the sensors' rims and the region's outline have in view.
[[nodiscard]] std::size_t rimVertexCount(const Snapshot& scene, const Camera& camera);
[[nodiscard]] std::size_t coastVertexCount(const Snapshot& scene, const Camera& camera);

} // namespace quadcover
