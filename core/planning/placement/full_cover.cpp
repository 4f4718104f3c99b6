#include "core/planning/placement/full_cover.h"

#include "core/planning/placement/basin_hopping.h"
#include "core/planning/placement/thinning.h"
#include "core/surface/scene_limits.h"

#include <climits>
#include <numeric>

namespace quadcover {

namespace {

/// Of all threads together, for an effort of 1.
constexpr double kFullCoverWork = 6e9;

/// The best layouts of so few sites are seldom lattices, and are found by combining many others.
/// With more, the work is better spent on improving a few.
constexpr std::size_t kFewSites = 100;

std::size_t chainsFor(std::size_t sites) {
    if (sites <= kFewSites) {
        return 8;
    }
    return sites <= 3 * kFewSites ? 4 : 2;
}

/// Phases grow from the one to the other.
constexpr double kFirstPhase = 0.01;
constexpr double kLongestPhase = 0.05;

double nextPhase(double effort) {
    return std::min(1.5 * effort, kLongestPhase);
}

/// Basin hopping on the uncovered area proposes layouts, in a few chains that exchange pieces.
/// Minimising the distance of the farthest point then tells the radius that each needs.
class FullCover {
public:
    FullCover(Ground& ground, SearchSetting& setting, CoverRecord& record)
        : ground_(ground), problem_(ground.problem()), uncovered_(problem_.uncovered),
          farthest_(ground.farthest()), job_(setting.job), record_(record), random_(setting.seed) {}

    void lowerRadius(std::size_t count);
    void lowerCount();

private:
    [[nodiscard]] double deficitOf(const BasinHopping& chain) const {
        return uncovered_.area() - chain.best().area;
    }
    /// Whether a chain leaves nothing of the area or the witnesses.
    [[nodiscard]] bool hasCoveredAll() const;
    void noteOverlooked(double beyond);

    /// Returns whether a sweep took any out.
    bool thin();
    void thinAll();
    /// Looks for a cover with `count` sites, and returns the least radius that they came to.
    double tryCount(std::size_t count, int phases, double& effort);

    [[nodiscard]] BasinHopping chainFrom(const Sites& start, std::size_t count);
    [[nodiscard]] BasinHopping freshChain(std::size_t count);
    void startChains(const Sites& start, std::size_t count);
    void renewChains();
    /// Adds to `work`.
    [[nodiscard]] Covering advance(BasinHopping& chain, double share, double& work) const;
    /// Returns the best that the chains came to.
    Covering runPhase(double effort);

    Ground& ground_;
    const PlacementProblem& problem_;
    const UncoveredRegion& uncovered_;
    const FarthestPoints& farthest_;
    Job& job_;
    CoverRecord& record_;
    Random random_;
    /// That of the sites in the chains.
    double radius_ = 0;
    std::vector<BasinHopping> chains_;
    /// For the work between two phases.
    SearchScratch setUp_;
};

/// Makes witnesses of the vertices and the points that the chains leave farthest beyond a distance.
void FullCover::noteOverlooked(double beyond) {
    std::vector<Point> places;
    for (const BasinHopping& chain : chains_) {
        std::vector<FarthestPoints::Peak> peaks =
            farthest_.find(chain.best().sites, beyond, setUp_.work);
        std::ranges::stable_sort(peaks, std::greater(), &FarthestPoints::Peak::distance);
        for (const FarthestPoints::Peak& peak : peaks) {
            // Too many on a coast would only repeat what its area tells.
            if (peak.isFixed() &&
                (ground_.hasPoints() || 2 * peak.distance > beyond + peaks.front().distance)) {
                places.push_back(peak.place);
            }
        }
    }
    ground_.witnesses().add(spacedOut(std::move(places), radius_ / 20, uncovered_.surface()),
                            radius_);
}

bool FullCover::hasCoveredAll() const {
    return std::ranges::any_of(chains_, [this](const BasinHopping& chain) {
        return deficitOf(chain) <= 1e-9 * uncovered_.area();
    });
}

bool FullCover::thin() {
    const ThinningPlan plan{
        !ground_.hasPoints() && problem_.candidates == nullptr ? 3e-4 : 0.02,
        [this](const Sites& before, const Sites& after, SearchScratch& scratch) {
            return ground_.keepsCover(before, after, scratch);
        },
        static_cast<std::uint64_t>(random_.integer(0, 1 << 30))};
    constexpr double kOfSweep = 0.1 * kFullCoverWork;
    double work = kOfSweep;
    const Sites sites = thinned(record_.best().sites, problem_, plan, work, job_);
    record_.spend((kOfSweep - work) / kFullCoverWork);
    // What is too small to be measured may have been left behind.
    return sites.size() < record_.best().sites.size() &&
           (record_.offerCount(sites) ||
            record_.offerCount(ground_.completed(sites, radius_, SIZE_MAX)));
}

BasinHopping FullCover::chainFrom(const Sites& start, std::size_t count) {
    const auto seed = static_cast<std::uint64_t>(random_.integer(0, 1 << 30));
    Sites sites = withoutLeastUseful(withRadius(start, radius_, uncovered_.surface()), count,
                                     HUGE_VAL, uncovered_, setUp_);
    sites = BasinHopping(problem_, {}, false, seed).grown(std::move(sites), count, radius_);
    return {problem_, std::move(sites), true, seed};
}

BasinHopping FullCover::freshChain(std::size_t count) {
    if (count <= kFewSites && random_.integer(0, 4) < 2) {
        return chainFrom({}, count);
    }
    const auto seed = static_cast<std::uint64_t>(random_.integer(0, 1 << 30));
    // A lattice's sites at the border are of little use, so it starts with some to spare.
    const double spare = random_.uniform(0, 2) * std::sqrt(static_cast<double>(count));
    return chainFrom(
        ground_.roughLattice(count + static_cast<std::size_t>(spare), radius_, seed, setUp_.work),
        count);
}

void FullCover::startChains(const Sites& start, std::size_t count) {
    chains_.clear();
    chains_.push_back(chainFrom(start, count));
    while (chains_.size() < chainsFor(count)) {
        chains_.push_back(freshChain(count));
    }
}

/// A chain that has come to the same layout as a better one starts afresh.
void FullCover::renewChains() {
    constexpr double kSameLayout = 1.05;
    std::ranges::stable_sort(chains_, {},
                             [this](const BasinHopping& chain) { return deficitOf(chain); });
    for (std::size_t i = chains_.size() - 1; i > 0; --i) {
        if (const std::size_t count = chains_[i].best().sites.size();
            count > 0 && deficitOf(chains_[i]) <= kSameLayout * deficitOf(chains_[i - 1])) {
            chains_[i] = freshChain(count);
        }
    }
}

Covering FullCover::advance(BasinHopping& chain, double share, double& work) const {
    const double before = chain.work();
    chain.setRadius(radius_, share / 2);
    // Among many sites, a move at random seldom comes near the worst gaps.
    if (const Layout& start = chain.best(); start.sites.size() > kFewSites) {
        constexpr std::size_t kMostFoci = 8;
        std::vector<Point> foci = spacedOut(farthest_.placesBeyond(start.sites, radius_, work),
                                            3 * radius_, uncovered_.surface());
        foci.resize(std::min(foci.size(), kMostFoci));
        chain.focusOn(std::move(foci));
    }
    chain.run(before + share, share, (1 - 1e-11) * uncovered_.area());
    double left = share / 2;
    Covering tightened = chain.best().sites.empty()
                             ? Covering()
                             : minimiseRadius(chain.best().sites, farthest_, problem_, 1e-5, left);
    work += chain.work() - before + share / 2 - left;
    return tightened;
}

Covering FullCover::runPhase(double effort) {
    renewChains();
    BasinHopping::exchangeLayouts(chains_);
    const double share = effort * kFullCoverWork / static_cast<double>(chains_.size());
    std::vector<double> works(chains_.size());
    std::vector<Covering> found(chains_.size());
    job_.forEach(chains_.size(),
                 [&](std::size_t i) { found[i] = advance(chains_[i], share, works[i]); });
    // The set-up keeps the other threads waiting.
    record_.spend(std::accumulate(works.begin(), works.end(), 2 * std::exchange(setUp_.work, 0)) /
                  kFullCoverWork);
    return std::ranges::min(found, {}, &Covering::radius);
}

void FullCover::lowerRadius(std::size_t count) {
    if (!record_.goesOn()) {
        return;
    }
    // It searches a little under the best radius, where what is left uncovered tells the better
    // layouts.
    constexpr double kLeastMargin = 0.004;
    double margin = 0.02;
    radius_ = (1 - margin) * record_.best().radius;
    ground_.seedWitnesses(radius_);
    startChains(record_.best().sites, count);
    for (double effort = kFirstPhase; record_.goesOn(); effort = nextPhase(effort)) {
        if (Covering found = runPhase(effort); found.radius < (1 - 1e-9) * record_.best().radius) {
            const double before = 0.3 * effort * kFullCoverWork;
            double work = before;
            found = minimiseRadius(found.sites, farthest_, problem_, 1e-10, work);
            record_.spend((before - work) / kFullCoverWork);
            record_.offerRadius(found);
        }
        const bool wasEasy = hasCoveredAll();
        noteOverlooked(record_.best().radius * (ground_.hasPoints() ? 1 : 1.2));
        margin = std::clamp(wasEasy ? 2 * margin : margin / 1.5, kLeastMargin, 0.1);
        radius_ = std::max((1 - margin) * record_.best().radius, kSmallestLength);
    }
}

void FullCover::thinAll() {
    radius_ = record_.best().radius;
    while (record_.goesOn() && record_.best().sites.size() > 1 && thin()) {
    }
}

double FullCover::tryCount(std::size_t count, int phases, double& effort) {
    const double radius = radius_ = record_.best().radius;
    const std::size_t before = record_.best().sites.size();
    startChains(record_.best().sites, count);
    double needed = HUGE_VAL;
    double margin = 0;
    for (; phases > 0 && record_.goesOn(); --phases) {
        const Covering found = runPhase(effort);
        needed = std::min(needed, found.radius);
        const Sites sites = withRadius(found.sites, radius, uncovered_.surface());
        // Where it falls short in a place or two, a sensor more for each may still leave a gain.
        if (found.radius <= radius
                ? record_.offerCount(sites)
                : count + 1 < before &&
                      record_.offerCount(ground_.completed(sites, radius, before))) {
            break;
        }
        // Witnesses are only a sample of the points, so a layout must cover them with room to
        // spare.
        const bool wasEasy = hasCoveredAll();
        noteOverlooked(radius * (ground_.hasPoints() ? 1 : 1.005));
        margin = wasEasy ? std::clamp(2 * margin, 0.02, 0.1) : margin / 1.2;
        radius_ = (1 - margin) * radius;
        effort = wasEasy ? effort : nextPhase(effort);
    }
    return needed;
}

void FullCover::lowerCount() {
    if (!record_.goesOn()) {
        return;
    }
    const double radius = record_.best().radius;
    const auto have = [&] { return record_.best().sites.size(); };
    ground_.seedWitnesses(radius);
    thinAll();
    double effort = kFirstPhase;
    std::size_t step = 1 + static_cast<std::size_t>(std::sqrt(have()) / 4);
    while (record_.goesOn() && have() > 1) {
        const std::size_t before = have();
        constexpr int kPhasesOfLeap = 3;
        const double needed = tryCount(before - std::min(step, before - 1),
                                       step > 1 ? kPhasesOfLeap : INT_MAX, effort);
        if (have() < before) {
            thinAll();
            effort = std::max(effort / 2, kFirstPhase);
        }
        // The count falls about as the square of the radius.
        const double spare = static_cast<double>(have()) * (1 - std::pow(needed / radius, 2));
        step = needed <= radius ? std::max(step, static_cast<std::size_t>(spare)) : (step + 1) / 2;
    }
}

} // namespace

void lowerCountOfCover(Ground& ground, SearchSetting& setting, CoverRecord& record) {
    FullCover(ground, setting, record).lowerCount();
}

void lowerRadiusOfCover(Ground& ground, SearchSetting& setting, CoverRecord& record,
                        std::size_t count) {
    FullCover(ground, setting, record).lowerRadius(count);
}

} // namespace quadcover
