#pragma once

#include "core/planning/placement/basin_hopping.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/scatter.h"

namespace quadcover {

/// Covers area, or a raster or polygons of demand, by a few basin hoppings side by side.
class GradientSearch final : public LayoutSearch {
public:
    GradientSearch(SearchSetting& setting, double usualRadius, double largestRadius)
        : setting_(setting), uncovered_(setting.fixed, usualRadius, largestRadius, setting.job),
          problem_(setting.problemOn(uncovered_)) {}

    [[nodiscard]] double fractionUnder(const Sites& sites) override;
    [[nodiscard]] double mostPossible() const override;
    [[nodiscard]] Sites grown(Sites sites, std::size_t count, double radius) override;
    [[nodiscard]] Sites trimmed(const Sites& sites, std::size_t count, double goal) override;
    void begin(Sites sites, bool looksElsewhere) override;
    void setRadius(double radius) override;
    double run(const Plan& plan) override;
    [[nodiscard]] const ScoredLayout& best() const override { return best_; }

private:
    [[nodiscard]] Sites latticeStart(Sites sites, Pattern pattern) const;
    /// Over the demand, gathered into points.
    [[nodiscard]] std::unique_ptr<LayoutSearch> searchOverPoints(double radius);
    void startHoppings();
    /// Returns the effort that it spent.
    double searchPeaks(const Plan& plan);
    void consider(const Layout& layout, const Plan& plan);
    [[nodiscard]] BasinHopping& laggard();

    SearchSetting& setting_;
    UncoveredRegion uncovered_;
    PlacementProblem problem_;
    ScoredLayout best_;
    bool looksElsewhere_ = true;
    std::vector<BasinHopping> hoppings_;
    /// What each has been given so far, and how much of what they took a run has reported.
    double work_ = 0;
    double counted_ = 0;
    /// For the work on the calling thread.
    SearchScratch alone_;
    /// The demand as points, for the radius that comes first.
    std::pair<double, std::vector<DemandPoint>> gathered_;
    /// Under a demand: a search over its peaks.
    std::unique_ptr<LayoutSearch> rough_;
    /// Whether the best layout has had a last local search.
    bool isPolished_ = false;
    std::uint64_t starts_ = 0;
};

} // namespace quadcover
