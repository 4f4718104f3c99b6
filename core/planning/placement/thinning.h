#pragma once

// Taking sites out of a layout.

#include "core/planning/placement/local_search.h"

#include <functional>

namespace quadcover {

/// Takes out the least useful site, one at a time, down to `count` or until more than `spare` of
/// the area would be lost in all. The rest keep their order.
[[nodiscard]] Sites withoutLeastUseful(const Sites& sites, std::size_t count, double spare,
                                       const UncoveredRegion& uncovered, SearchScratch& scratch);

struct ThinningPlan {
    /// The neighbours close a gap as if they were smaller by this fraction, and so close it wholly.
    double slack = 0;
    /// Whether `after` covers all that `before` does. Several threads call it.
    std::function<bool(const Sites& before, const Sites& after, SearchScratch&)> keepsCover;
    std::uint64_t seed = 0;
};

/// One sweep over a full cover of equal sites, the least useful first. Each goes if its neighbours
/// can move to close the gap. It ends once that keeps failing or `work` is used up, which it
/// lowers.
[[nodiscard]] Sites thinned(Sites sites, const PlacementProblem& problem, const ThinningPlan& plan,
                            double& work, Job& job);

} // namespace quadcover
