#pragma once

#include "core/geometry/arc.h"
#include "core/geometry/chart.h"

#include <span>
#include <vector>

namespace quadcover {

/// A closed chain with its face on the left. Each arc starts at the very point where the last ends.
using Loop = std::vector<Arc>;

/// Groups arcs into cycles, as lists of their positions. Where several meet in a vertex, each goes
/// on to the next one clockwise, as in a DCEL, so faces that only touch get separate cycles.
///
/// Ends within kTouching are one vertex, and those that differ by rounding alone are made equal.
/// Nearly tangent curves leave ends farther apart, which are paired no farther than tangency
/// explains in a region `size` across. Any other loose end is a fault: it throws InputError with
/// the place, in the scene's coordinates if there is a chart.
[[nodiscard]] std::vector<std::vector<std::size_t>> linkCycles(std::span<Arc> arcs, double size,
                                                               const Chart* chart = nullptr);

/// The cycles as loops, with a short segment wherever two paired ends lie apart.
[[nodiscard]] std::vector<Loop> linkLoops(std::vector<Arc> arcs, double size,
                                          const Chart* chart = nullptr);

/// Negative for a hole.
[[nodiscard]] double areaOf(const Loop& loop, const Integrator& integrator = Integrator());

} // namespace quadcover
