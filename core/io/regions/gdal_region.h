#pragma once

#include "core/io/dataset.h"
#include "core/io/regions/region_data.h"

namespace quadcover {

/// The layers of a dataset. KML's folders make one, unless the options ask for a layer.
[[nodiscard]] std::vector<RegionData> readWithGdal(const Dataset& dataset, const Reading& reading);

} // namespace quadcover
