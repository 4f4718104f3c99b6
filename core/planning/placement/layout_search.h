#pragma once

#include "core/planning/placement/local_search.h"
#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

namespace quadcover {

/// What the searches for one answer share.
struct SearchSetting {
    /// `fixed` is the scene without the sensors that move. With `sites`, centres stand at those.
    SearchSetting(FlatScene itsFixed, const PlacementOptions& options, const RunControl& control,
                  std::span<const Disk> sites = {});

    [[nodiscard]] PlacementProblem problemOn(const UncoveredRegion& uncovered) const {
        return {uncovered, constraint.get(), stop, candidates.get()};
    }

    FlatScene fixed;
    /// Each is null unless it holds the centres back.
    std::unique_ptr<const RegionConstraint> constraint;
    std::unique_ptr<const PlaceIndex> candidates;
    std::uint64_t seed;
    /// The searches look at this between their steps. The job does not heed it, so that a first
    /// layout is always finished.
    std::stop_token stop;
    RunControl withoutStop;
    Job job;
};

/// Sites, with the fraction that they cover of what the fixed sensors leave.
struct ScoredLayout {
    Sites sites{};
    double fraction = -1;
};

/// Finds the places from which some sensors cover the most. It keeps its state from one run to the
/// next.
class LayoutSearch {
public:
    virtual ~LayoutSearch() = default;

    [[nodiscard]] virtual double fractionUnder(const Sites& sites) = 0;

    /// What no layout of the radii that it began with can exceed.
    [[nodiscard]] virtual double mostPossible() const { return 1; }

    /// `sites` with more of `radius` in promising places.
    [[nodiscard]] virtual Sites grown(Sites sites, std::size_t count, double radius) = 0;
    /// `sites` with the least useful ones taken out, down to `count`, as long as they cover `goal`.
    [[nodiscard]] virtual Sites trimmed(const Sites& sites, std::size_t count, double goal) = 0;

    /// Starts from `sites`, and if it `looksElsewhere` from layouts of its own too.
    virtual void begin(Sites sites, bool looksElsewhere) = 0;
    /// For every site, from now on.
    virtual void setRadius(double radius) = 0;

    struct Plan {
        double effort = 1;
        /// Of the whole job.
        double progress = 0;
        /// Gets each better layout, on the calling thread.
        std::function<void(const ScoredLayout&)> improved{};
    };
    /// Returns the effort that it spent. A stop ends it with the best so far.
    virtual double run(const Plan& plan) = 0;
    [[nodiscard]] virtual const ScoredLayout& best() const = 0;
};

/// The one that suits the scene's demand. The setting outlives it.
[[nodiscard]] std::unique_ptr<LayoutSearch>
makeLayoutSearch(SearchSetting& setting, double usualRadius, double largestRadius);

} // namespace quadcover
