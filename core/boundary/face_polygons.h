#pragma once

#include "core/boundary/export_chart.h"
#include "core/boundary/faces.h"

#include <span>

namespace quadcover {

struct FacePolygons {
    /// Valid by the OGC's rules, alone and together.
    Region valid{};
    /// Those of the faces whose curves run closer than the coordinates resolve. They need repair.
    Region tangled{};
};

/// A polygon for each face, in the scene's coordinates. The faces lie on the chart's sheet.
[[nodiscard]] FacePolygons polygonsOf(std::span<const Face> faces, const ExportChart& chart,
                                      Job& job);

} // namespace quadcover
