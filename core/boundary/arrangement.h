#pragma once

#include "core/base/job.h"
#include "core/boundary/multiplicity_range.h"
#include "core/geometry/loops.h"
#include "core/surface/sheet.h"

#include <memory>
#include <vector>

namespace quadcover {

/// The boundary kernel: the arrangement of the circles and the region's edges, within the region
/// and down to K levels. Gaps, exported polygons, placement and the method `boundary` all start
/// here.
///
/// Each curve is cut only at the curves that share a leaf of the power diagram's quadtree with it,
/// so the cost follows the size of the output and not the number of crossing pairs. A crossing is
/// computed alike for both of its curves, which is why the pieces close up.
class Arrangement {
public:
    /// A piece of a curve between two vertices, with the multiplicity on either side.
    struct Edge {
        static constexpr int kOutsideRegion = -1;

        Arc arc;
        int left = 0;
        int right = 0;
    };

    /// `levels` is K. Advances the job by `progress`.
    Arrangement(const Sheet& sheet, int levels, Job& job, double progress);

    /// The boundary of a range of up to K levels. Throws InputError if it does not close.
    [[nodiscard]] std::vector<Loop> loopsAround(MultiplicityRange range) const;

private:
    std::shared_ptr<const SheetRegion> region_;
    int levels_;
    std::vector<Edge> edges_;
};

} // namespace quadcover
