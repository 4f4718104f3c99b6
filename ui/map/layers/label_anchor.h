#pragma once

#include "core/geometry/rings.h"
#include "ui/map/layers/camera.h"

#include <functional>
#include <optional>
#include <span>

namespace quadcover {

/// Where a shape's name goes, in pixels.
struct LabelAnchor {
    QPointF centre;
    /// Of the shape's part in view, along the row and the column through the centre.
    double width = 0;
    double height = 0;
};

/// The pole of inaccessibility of what the camera sees of a shape, by a distance transform on a
/// coarse grid. Distances along x count half, since text is wide. None for a shape too small for
/// text of height `line`.
/// The places of the screen that `isTaken` count as outside it.
[[nodiscard]] std::optional<LabelAnchor>
labelAnchor(const RingSet& onMap, const Camera& camera, double line,
            const std::function<bool(QPointF)>& isTaken = {});

} // namespace quadcover
