#pragma once

#include "ui/map/layers/layer.h"

namespace quadcover {

/// A layer as painted once.
struct LayerFrame {
    /// Null for a blank layer.
    QImage image;
    Picture picture;
    Camera camera;
    QList<LegendEntry> legend{};
};

/// Where only a few sensors differ from the layer's `earlier` frame, it repaints just around them.
/// For a worker. Throws Cancelled.
[[nodiscard]] LayerFrame paintFrame(const Layer& layer, const Picture& picture,
                                    const Camera& camera, const std::optional<LayerFrame>& earlier,
                                    Rasters& rasters, const std::stop_token& stop);

} // namespace quadcover
