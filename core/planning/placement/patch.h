#pragma once

#include "core/planning/placement/local_search.h"

namespace quadcover {

/// How many sites are optimised again around each place that a move disturbs.
constexpr std::size_t kReoptimised = 12;

/// The positions of the `count` sites nearest to `centre`, the nearest first.
[[nodiscard]] std::vector<std::size_t> nearestSites(const Sites& sites, const Site& centre,
                                                    std::size_t count);

/// A few sites of a layout that may move, and those around them that they can reach. The rest of
/// the layout has no bearing on what a move gains.
class Patch {
public:
    /// How far a site may go along either axis, in its radii.
    static constexpr double kRange = 1;

    /// The sites at `movers` start from their places in `trial`.
    Patch(const Sites& sites, const Sites& trial, std::vector<std::size_t> movers,
          const UncoveredRegion& uncovered, SearchScratch& scratch);

    /// Their positions in the layout, the moving ones first.
    [[nodiscard]] const std::vector<std::size_t>& members() const { return members_; }
    [[nodiscard]] std::size_t moving() const { return moving_; }

    /// Its members, as they stand in a layout.
    [[nodiscard]] Sites in(const Sites& sites) const;

private:
    std::vector<std::size_t> members_;
    std::size_t moving_;
};

} // namespace quadcover
