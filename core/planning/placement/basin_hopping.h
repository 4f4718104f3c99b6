#pragma once

#include "core/base/random.h"
#include "core/planning/placement/local_search.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quadcover {

/// Sites, with the area of the uncovered region that they cover.
struct Layout {
    Sites sites{};
    double area = -1;
};

/// Basin hopping: a local search, then again and again a perturbation and a local search around it.
/// A perturbation displaces a few neighbours, moves the least useful site into a gap, or takes over
/// a piece of another search's layout. When they stop gaining, it restarts.
class BasinHopping {
public:
    /// Its first local search is from `start` if `usesStart`. Its own starts take only the radii
    /// from it.
    BasinHopping(const PlacementProblem& problem, Sites start, bool usesStart, std::uint64_t seed);

    /// Goes on until its work in all reaches `work`, or it covers `goal`, or is stopped. One local
    /// search of all the sites takes at most `localSearchWork`.
    void run(double work, double localSearchWork, double goal);

    /// Goes on from another search's layout, with a local search of it first.
    void adopt(const Layout& layout);

    /// Gives each the best layouts of the others, for the pieces that it takes over.
    static void exchangeLayouts(std::span<BasinHopping> hoppings);
    /// Most perturbations are then made around these places.
    void focusOn(std::vector<Point> places) { focus_ = std::move(places); }

    /// Measures its layouts afresh, once their radius or the problem has changed.
    void setRadius(double radius, double localSearchWork);

    /// `sites` with more of `radius` in promising places.
    [[nodiscard]] Sites grown(Sites sites, std::size_t count, double radius);

    [[nodiscard]] double work() const { return scratch_.work; }
    [[nodiscard]] const Layout& best() const { return best_; }

private:
    void restart(double localSearchWork);
    void settle(Layout& layout, double tolerance, double localSearchWork);
    void tryMove(double localSearchWork);
    /// Each changes `trial`, and returns the positions of the sites that are to be optimised again.
    std::vector<std::size_t> relocate(Sites& trial);
    std::vector<std::size_t> shake(Sites& trial);
    std::vector<std::size_t> graft(Sites& trial);
    [[nodiscard]] std::size_t anyOf(std::size_t count);
    /// Of a perturbation.
    [[nodiscard]] Site anyCentre();
    void noteProgress();
    [[nodiscard]] double tolerance() const;

    /// What `site` adds to `sites`, of which one may be left out.
    [[nodiscard]] double gainOf(const Site& site, std::span<const Site> sites, std::size_t without);
    [[nodiscard]] std::size_t leastUseful();
    /// The best of a few open places.
    [[nodiscard]] Site promisingSite(double radius, std::span<const Site> sites,
                                     std::size_t without);
    [[nodiscard]] Site openSite(double radius, std::span<const Site> sites);
    [[nodiscard]] Site constrained(const Site& site, const Site& fallback) const;

    const PlacementProblem* problem_;
    bool usesStart_;
    /// False while a local search of all the sites has yet to come to its end.
    bool isSettled_ = false;
    Random random_;
    SearchScratch scratch_;
    std::vector<Sites> donors_;
    std::vector<Point> focus_;
    Layout current_;
    Layout best_;
    /// The most that this start has covered, and the moves since.
    double peak_ = 0;
    std::size_t idleMoves_ = 0;
};

} // namespace quadcover
