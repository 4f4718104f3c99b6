#pragma once

#include "core/planning/placement/basin_hopping.h"
#include "core/planning/placement/cover_record.h"
#include "core/planning/placement/covering_lattice.h"

namespace quadcover {

/// Covers all of the area or the demand with equal sites. It starts from a clipped lattice. Basin
/// hopping on the uncovered area then proposes layouts, and minimising the distance of the farthest
/// point tells the radius that each needs.
class FullCover {
public:
    /// The setting outlives it.
    FullCover(SearchSetting& setting, double usualRadius, double largestRadius);

    /// The lattice, with further sites wherever it leaves anything. None where that takes over
    /// `most`. It falls short where no candidate reaches.
    [[nodiscard]] std::optional<Sites> plainCover(double radius, std::size_t most);
    /// Of `count` sites, or fewer where those reach everything with no radius at all.
    [[nodiscard]] Covering plainCover(std::size_t count);

    /// Each goes on from the record's best.
    void lowerCount(CoverRecord& record);
    void lowerRadius(CoverRecord& record, std::size_t count);

    /// How far from its nearest site the farthest point lies.
    [[nodiscard]] double farthestFrom(const Sites& sites) const;

private:
    [[nodiscard]] bool hasPoints() const { return !points_.points().empty(); }
    [[nodiscard]] Sites allowed(Sites sites) const;
    /// Adds sites at the farthest places until none lies beyond `radius` or there are `most`.
    [[nodiscard]] Sites filled(Sites sites, double radius, std::size_t most) const;
    /// Filled with sites of `radius`, as far as they leave a gap.
    [[nodiscard]] Sites completed(Sites sites, double radius, std::size_t most) const;
    [[nodiscard]] bool keepsCover(const Sites& before, const Sites& after,
                                  SearchScratch& scratch) const;
    /// Returns whether a sweep took any out.
    bool thin(CoverRecord& record);
    void thinAll(CoverRecord& record);
    /// Looks for a cover with `count` sites, and returns the least radius that they came to.
    double tryCount(std::size_t count, int phases, double& effort, CoverRecord& record);

    void seedWitnesses(double radius);
    void noteOverlooked(double beyond);
    /// Whether a chain leaves nothing of the area or the witnesses.
    [[nodiscard]] bool hasCoveredAll() const;
    [[nodiscard]] BasinHopping chainFrom(const Sites& start, std::size_t count);
    [[nodiscard]] BasinHopping chainFromLattice(std::size_t count);
    void renewChains();
    void startChains(const Sites& start, std::size_t count);
    [[nodiscard]] double deficitOf(const BasinHopping& chain) const {
        return uncovered_.area() - chain.best().area;
    }
    /// Adds to `work`.
    [[nodiscard]] Covering advance(BasinHopping& chain, double share, double& work) const;
    /// Returns the best that the chains came to in this phase.
    Covering runPhase(double effort, CoverRecord& record);

    SearchSetting& setting_;
    double largest_;
    /// That of the sites in the chains.
    double radius_;
    UncoveredRegion uncovered_;
    PlacementProblem problem_;
    /// Those of a demand that the fixed sensors leave.
    PointTree points_;
    /// As many of them as a rough lattice needs.
    std::vector<DemandPoint> somePoints_;
    FarthestPoints farthest_;
    std::vector<BasinHopping> chains_;
    /// For the work between two phases.
    SearchScratch setUp_;
    Random random_;
};

} // namespace quadcover
