#pragma once

// Which map of the earth to show as the user moves about on it.

#include "core/surface/map_projection.h"
#include "ui/map/layers/camera.h"

namespace quadcover {

/// A scene with a region keeps its chart up to the widest views. Without one, a close view gets a
/// chart with north up in its middle, and a wide view the world map.
[[nodiscard]] MapProjection projectionForView(const MapProjection& now, const Region& region,
                                              const Camera& camera);

/// The region's own wherever that shows the place well.
[[nodiscard]] MapProjection projectionForPlace(const MapProjection& now, const Region& region,
                                               const Box& lonLat);

/// The camera that keeps the place under `anchor` where it is, at the same scale.
[[nodiscard]] Camera sameView(Camera camera, const MapProjection& from, const MapProjection& to,
                              QPointF anchor);

} // namespace quadcover
