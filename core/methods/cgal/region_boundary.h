#pragma once

#include "core/geometry/rings.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <span>
#include <vector>

namespace quadcover {

using ExactKernel = CGAL::Exact_predicates_exact_constructions_kernel;

/// The boundary of the rings' even-odd interior, as segments that meet only at their ends and have
/// the interior on their left.
///
/// CGAL's polygon sets take simple polygons alone, and a sheet's rings need not be: parts touch,
/// and a cap around a pole has a slit along the antimeridian.
[[nodiscard]] std::vector<ExactKernel::Segment_2> regionBoundary(std::span<const RingView> rings);

} // namespace quadcover
