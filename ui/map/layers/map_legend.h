#pragma once

#include "ui/map/layers/layer.h"

namespace quadcover {

/// The short legend of a whole map: what needs explaining in the given layers, with the heatmap's
/// levels as one scale.
[[nodiscard]] QList<LegendEntry> mapLegend(const Picture& picture, const Camera& camera,
                                           const QStringList& layers);

} // namespace quadcover
