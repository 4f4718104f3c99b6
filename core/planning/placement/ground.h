#pragma once

#include "core/planning/placement/covering_lattice.h"
#include "core/planning/placement/layout_search.h"
#include "core/planning/placement/minimax.h"

namespace quadcover {

/// All that new sensors must reach for a full cover: the area that the fixed ones leave, the part
/// of it that has any demand, or the demand's points. It gives the plain covers that searches start
/// from.
class Ground {
public:
    /// The setting outlives it.
    Ground(SearchSetting& setting, double usualRadius, double largestRadius);

    [[nodiscard]] Surface surface() const { return uncovered_.surface(); }
    [[nodiscard]] bool hasPoints() const { return !points_.points().empty(); }
    [[nodiscard]] const PlacementProblem& problem() const { return problem_; }
    [[nodiscard]] const FarthestPoints& farthest() const { return farthest_; }

    /// A lattice, with further sites wherever it leaves anything. None where that takes over
    /// `most`. It falls short where no candidate reaches.
    [[nodiscard]] std::optional<Sites> plainCover(double radius, std::size_t most) const;
    /// Of `count` sites, or of one on each point where the points are no more.
    [[nodiscard]] Covering plainCover(std::size_t count) const;
    /// A quick one of at most `count` sites, which may fall a little short. Adds to `work`.
    [[nodiscard]] Sites roughLattice(std::size_t count, double guess, std::uint64_t seed,
                                     double& work) const;

    /// With further sites, up to `most`, wherever they leave anything. All then have `radius`.
    [[nodiscard]] Sites completed(Sites sites, double radius, std::size_t most) const;
    /// Whether `after` covers as much as `before`, but for rounding.
    [[nodiscard]] bool keepsCover(const Sites& before, const Sites& after,
                                  SearchScratch& scratch) const;

    /// Makes witnesses of the islets and of a sample of the points.
    void seedWitnesses(double radius);
    [[nodiscard]] Witnesses& witnesses() { return uncovered_.witnesses(); }

private:
    /// Each at the nearest place where it may stand.
    [[nodiscard]] Sites allowed(const Sites& sites) const;
    /// Adds sites of `radius` at the farthest places until none lies beyond `reach` or there are
    /// `most`.
    [[nodiscard]] Sites filled(Sites sites, double radius, double reach, std::size_t most) const;
    [[nodiscard]] std::vector<Point> placesOfPoints() const;

    SearchSetting& setting_;
    double usualRadius_;
    double largestRadius_;
    UncoveredRegion uncovered_;
    PlacementProblem problem_;
    PointTree points_;
    /// Those that became the first witnesses.
    std::vector<DemandPoint> sampledPoints_;
    FarthestPoints farthest_;
};

} // namespace quadcover
