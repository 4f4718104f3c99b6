#pragma once

#include "core/geometry/sheet.h"
#include "core/job.h"
#include "core/scene.h"

#include <vector>

namespace quadcover {

/// Checks a scene and lays it flat for the methods: no sheet for an empty region, one on the plane,
/// and on the earth as many as it takes to keep geodesic disks circular to `circleTolerance`.
/// Throws InputError.
[[nodiscard]] std::vector<Sheet> layOutSheets(const Scene& scene, double circleTolerance, Job& job);

} // namespace quadcover
