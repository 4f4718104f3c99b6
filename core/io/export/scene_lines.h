#pragma once

#include "core/geometry/chart.h"
#include "quadcover/scene.h"

namespace quadcover {

/// A sheet's ring in the scene's coordinates, ending where it began. On the earth it is cut into
/// several lines at the antimeridian, and gets vertices until no edge strays by more than `bend`
/// times the length of the sheet's edge.
[[nodiscard]] std::vector<Ring> linesInScene(const Ring& ring, const Chart& chart, Surface surface,
                                             double bend);

/// The same for an open chain on the earth.
[[nodiscard]] std::vector<Ring> chainOnEarth(const Ring& chain, const Chart& chart, double bend);

} // namespace quadcover
