#pragma once

#include "core/planning/placement/region_constraint.h"
#include "core/planning/placement/site.h"
#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

namespace quadcover {

/// What the searches for one answer share.
struct SearchSetting {
    /// `fixed` is the scene without the sensors that move. `control` outlives the setting.
    SearchSetting(FlatScene itsFixed, const PlacementOptions& options, const RunControl& control)
        : fixed(std::move(itsFixed)),
          constraint(options.keepsInside
                         ? std::make_unique<RegionConstraint>(fixed.surface(), fixed.region())
                         : nullptr),
          seed(options.seed), stop(control.stop), job(control, options.threads) {}

    FlatScene fixed;
    /// Null where centres may go anywhere.
    std::unique_ptr<const RegionConstraint> constraint;
    std::uint64_t seed;
    std::stop_token stop;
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

    /// `sites` with the least useful ones taken out, or with more of `radius` in promising places.
    [[nodiscard]] virtual Sites resized(Sites sites, std::size_t count, double radius) = 0;

    /// Starts from `sites`, and if it `looksElsewhere` from layouts of its own too.
    virtual void begin(Sites sites, bool looksElsewhere) = 0;
    /// For every site, from now on.
    virtual void setRadius(double radius) = 0;

    struct Plan {
        double effort = 1;
        /// It ends once it covers this fraction.
        double goal = 1;
        /// Whether no run follows, so that the work should go to the best layout.
        bool isLast = true;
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
