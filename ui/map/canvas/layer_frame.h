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

/// A frame for each layer, on this thread and, for those made of lines, on a second. Where only a
/// few sensors differ from a layer's `earlier` frame, it repaints just around them. Throws
/// Cancelled.
[[nodiscard]] std::vector<LayerFrame>
paintFrames(std::span<const std::shared_ptr<const Layer>> layers, const Picture& picture,
            const Camera& camera, std::span<const std::optional<LayerFrame>> earlier,
            std::array<Rasters, 2>& rasters, const std::stop_token& stop);

} // namespace quadcover
