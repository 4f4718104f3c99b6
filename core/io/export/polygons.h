#pragma once

// What lies on sheets, as valid polygons in the scene's coordinates, rounded to 14 digits so that
// they stay valid in text. On the earth their longitudes lie within ±180°.

#include "core/analysis/gaps/gaps.h"
#include "core/geometry/covered_outline.h"

namespace quadcover {

/// How far an edge may stray from its arc, as a fraction of the radius, unless the user says.
constexpr double kUsualArcTolerance = 1e-4;

/// The part of the region under as many disks as `band` says. `sheets` are those of `scene`, whose
/// own disks are not read.
[[nodiscard]] Region bandPolygons(const Scene& scene, std::span<const Sheet> sheets, DepthBand band,
                                  double tolerance, Job& job);

/// A cell of a sheet. Where a scene has several sheets, a cell is cut to its own sheet's share.
[[nodiscard]] Region cellPolygons(const Box& cell, const Sheet& sheet, Surface surface,
                                  bool isOneOfSeveral);

[[nodiscard]] Region gapPolygons(const TracedGap& gap, std::span<const Sheet> sheets,
                                 Surface surface, double tolerance);

} // namespace quadcover
