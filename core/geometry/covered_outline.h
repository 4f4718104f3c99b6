#pragma once

#include "core/geometry/outline.h"
#include "core/geometry/sheet.h"
#include "core/job.h"

#include <limits>

namespace quadcover {

/// The ground under at least `least` sensors and fewer than `beyond`.
struct DepthBand {
    static constexpr int kEndless = std::numeric_limits<int>::max();

    int least = 1;
    int beyond = kEndless;

    friend auto operator<=>(const DepthBand&, const DepthBand&) = default;

    [[nodiscard]] bool holds(int sensors) const { return sensors >= least && sensors < beyond; }
    /// From this many on, more sensors change nothing.
    [[nodiscard]] int saturation() const { return beyond == kEndless ? least : beyond; }
};

/// The whole boundary of the covered ground: the region's edges inside the disks, and the arcs that
/// lie inside the region and in no other disk. With another band, the boundary of that. Advances
/// the job by `share`.
///
/// The pieces close up only if every pair of curves agrees on where they cross, so a crossing is
/// computed once for both, and curves that cross by a mere rounding error count as tangent. Pieces
/// also end where curves touch.
[[nodiscard]] Outline coveredOutline(const Sheet& sheet, Job& job, double share,
                                     DepthBand band = {});

} // namespace quadcover
