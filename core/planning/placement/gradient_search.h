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
          problem_{uncovered_, setting.constraint.get(), setting.stop} {}

    [[nodiscard]] double fractionUnder(const Sites& sites) override;
    [[nodiscard]] Sites resized(Sites sites, std::size_t count, double radius) override;
    void begin(Sites sites, bool looksElsewhere) override;
    void setRadius(double radius) override;
    double run(const Plan& plan) override;
    [[nodiscard]] const ScoredLayout& best() const override { return best_; }

    [[nodiscard]] UncoveredRegion& uncovered() { return uncovered_; }
    /// The best layout of each basin hopping, the best first.
    [[nodiscard]] std::vector<Layout> leaders() const;

private:
    [[nodiscard]] Sites latticeStart(Sites sites, Pattern pattern) const;
    /// Returns the effort that it spent.
    double startHoppings(const Plan& plan);
    void consider(const Layout& layout, const Plan& plan);
    [[nodiscard]] double mostPossible() const;

    SearchSetting& setting_;
    UncoveredRegion uncovered_;
    PlacementProblem problem_;
    ScoredLayout best_;
    bool looksElsewhere_ = true;
    std::vector<BasinHopping> hoppings_;
    /// What each has been given so far.
    double work_ = 0;
    std::uint64_t starts_ = 0;
};

} // namespace quadcover
