#pragma once

#include "core/geometry/sheet.h"
#include "core/job.h"
#include "core/planning.h"

#include <span>
#include <vector>

namespace quadcover {

/// computeSensorShares for a scene of `sensors` disks that is already laid flat.
[[nodiscard]] std::vector<SensorShare> sensorShares(std::span<const Sheet> sheets,
                                                    std::size_t sensors, Job& job);

} // namespace quadcover
