#pragma once

#include "core/demand/demand_data.h"

namespace quadcover {

/// About `count` places, each of which stands for an equal share of a demand. The same demand gives
/// the same places.
[[nodiscard]] std::vector<Point> samplesOf(const DemandData& demand, std::size_t count);

} // namespace quadcover
