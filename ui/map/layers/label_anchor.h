#pragma once

#include "core/index/region_rows.h"
#include "ui/map/layers/camera.h"

#include <optional>
#include <span>

namespace quadcover {

/// Where a shape's name goes, in pixels.
struct LabelAnchor {
    QPointF centre;
    /// Of the shape's part in view, along the row through the centre.
    double width = 0;
};

/// The pole of inaccessibility of what the camera sees of a shape, by a distance transform on a
/// coarse grid. Distances along x count half, since text is wide. None for a shape too small for
/// text of height `line`.
[[nodiscard]] std::optional<LabelAnchor> labelAnchor(const RingSet& onMap, const Camera& camera,
                                                     double line);

} // namespace quadcover
