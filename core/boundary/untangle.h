#pragma once

#include "core/base/job.h"
#include "core/boundary/export_chart.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

/// A few consecutive edges of a flattened loop, in the scene's coordinates.
struct EdgeChain {
    /// With both ends.
    std::vector<Point> points{};
    /// The arc that the edges stand for, on the sheet. Null for edges of the region.
    const Arc* arc = nullptr;
    /// The fractions of the arc at the first and the last point.
    double start = 0;
    double end = 1;
    std::uint32_t loop = 0;
    std::uint32_t face = 0;
};

/// Edges that stand for arcs may cross where the arcs only run close, as in a cusp. This moves such
/// edges onto their arcs, halving them until nothing crosses. The chains of a loop stand together
/// and in order. Returns the faces whose edges still cross or touch, ascending.
[[nodiscard]] std::vector<std::uint32_t> untangle(std::span<EdgeChain> chains,
                                                  const ExportChart& chart, Job& job);

} // namespace quadcover
