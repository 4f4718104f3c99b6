#include "core/planning/placement/full_cover.h"

#include "core/demand/demand_coverage.h"
#include "core/planning/placement/placing.h"
#include "core/planning/placement/point_search.h"
#include "core/planning/placement/thinning.h"
#include "core/surface/scene_limits.h"

#include <climits>
#include <numeric>
#include <set>

namespace quadcover {

namespace {

/// Of all threads together, for an effort of 1.
constexpr double kFullCoverWork = 6e9;
/// A lattice is this much finer than it need be, so that rounding leaves no gap in it.
constexpr double kLatticeSlack = 2e-5;

/// Phases grow from the one to the other.
constexpr double kFirstPhase = 0.01;
constexpr double kLongestPhase = 0.1;

double nextPhase(double effort) {
    return std::min(1.5 * effort, kLongestPhase);
}

std::vector<FarthestPoints::Peak> farthestFirst(std::vector<FarthestPoints::Peak> peaks) {
    std::ranges::stable_sort(peaks, {},
                             [](const FarthestPoints::Peak& peak) { return -peak.distance; });
    return peaks;
}

std::vector<Point> placesOf(std::span<const FarthestPoints::Peak> peaks) {
    std::vector<Point> places;
    std::ranges::transform(peaks, std::back_inserter(places), &FarthestPoints::Peak::place);
    return places;
}

/// Those that lie no nearer than `apart` to an earlier one that is kept.
std::vector<Point> spacedOut(std::vector<Point> places, double apart, Surface surface) {
    const PlaceIndex index(surface, std::move(places));
    std::vector<bool> isCrowded(index.places().size());
    std::vector<Point> kept;
    for (std::size_t i = 0; i < isCrowded.size(); ++i) {
        if (!isCrowded[i]) {
            index.forEachIn({kept.emplace_back(index.places()[i]), apart},
                            [&](std::uint32_t near) { isCrowded[near] = true; });
        }
    }
    return kept;
}

std::vector<Point> placesOf(const PointTree& points) {
    std::vector<Point> places;
    std::ranges::transform(points.points(), std::back_inserter(places), &DemandPoint::place);
    return places;
}

} // namespace

FullCover::FullCover(SearchSetting& setting, double usualRadius, double largestRadius)
    : setting_(setting), largest_(largestRadius), radius_(usualRadius),
      uncovered_(setting.fixed, usualRadius, largestRadius, setting.job,
                 UncoveredRegion::Goal::All),
      problem_(setting.problemOn(uncovered_)),
      points_(hasPointDemand(setting.fixed) ? uncoveredPoints(setting.fixed)
                                            : PointTree(setting.fixed.surface(), {})),
      farthest_(uncovered_, points_), random_(setting.seed) {}

Sites FullCover::allowed(Sites sites) const {
    Sites moved;
    for (const Site& site : sites) {
        if (const std::optional<Point> centre = problem_.allowedNear(site.disk)) {
            moved.push_back(Site({*centre, site.disk.radius}, uncovered_.surface()));
        }
    }
    return moved;
}

double FullCover::farthestFrom(const Sites& sites) const {
    double work = 0;
    return farthest_.greatestDistance(sites, work);
}

Sites FullCover::filled(Sites sites, double radius, std::size_t most) const {
    const Surface surface = uncovered_.surface();
    std::set<std::pair<double, double>> taken;
    const auto add = [&](const Site& site) {
        if (sites.size() < most && taken.emplace(site.disk.centre.x, site.disk.centre.y).second) {
            sites.push_back(site);
        }
    };
    std::ranges::for_each(std::exchange(sites, {}), add);
    if (Random random(0); sites.empty() && (uncovered_.area() > 0 || points_.total() > 0)) {
        const Point any =
            !hasPoints() ? uncovered_.randomPlace(random) : points_.points().front().place;
        add(Site({problem_.allowedNear({any, radius_}).value_or(any), radius_}, surface));
    }
    for (std::size_t before = 0; sites.size() > before && sites.size() < most;) {
        before = sites.size();
        const double farthest = farthestFrom(sites);
        if (farthest <= radius) {
            break;
        }
        // Those that are nearly as far and do not serve one another are added at once.
        double work = 0;
        const double least = std::max(radius, 0.7 * farthest);
        const std::vector<Point> places =
            spacedOut(placesOf(farthestFirst(farthest_.find(sites, least, work))), least, surface);
        std::ranges::for_each(allowed(sitesAt(places, radius_, surface)), add);
    }
    return sites;
}

Sites FullCover::completed(Sites sites, double radius, std::size_t most) const {
    return withRadius(filled(std::move(sites), (1 - kLatticeSlack / 4) * radius, most), radius,
                      uncovered_.surface());
}

std::optional<Sites> FullCover::plainCover(double radius, std::size_t most) {
    LatticeSearch search{uncovered_, points_.points(), setting_.job, setting_.seed};
    const Sites lattice = latticeOfRadius(search, (1 - kLatticeSlack) * radius, most);
    if (lattice.empty() && !hasPoints() && uncovered_.area() > radius * radius) {
        return std::nullopt;
    }
    radius_ = radius;
    Sites sites =
        completed(allowed(withRadius(lattice, radius, uncovered_.surface())), radius, most + 1);
    return sites.size() <= most ? std::optional(std::move(sites)) : std::nullopt;
}

Covering FullCover::plainCover(std::size_t count) {
    const Surface surface = uncovered_.surface();
    if (const std::vector<Point> places = spacedOut(placesOf(points_), kSmallestLength, surface);
        !places.empty() && places.size() <= count && !setting_.candidates) {
        return {sitesAt(places, kSmallestLength, surface), kSmallestLength};
    }
    LatticeSearch search{uncovered_, points_.points(), setting_.job, setting_.seed};
    Sites sites = allowed(latticeOfCount(search, count, radius_, largest_));
    radius_ = sites.empty() ? largest_ : sites.front().disk.radius;
    // A few steps take in what the lattice has only grazed.
    double work = 1e8;
    return minimiseRadius(filled(std::move(sites), 0, count), farthest_,
                          {uncovered_, problem_.constraint, {}, problem_.candidates}, 1e-4, work);
}

void FullCover::seedWitnesses(double radius) {
    std::vector<Point> places = placesOf(points_);
    for (const UncoveredRegion::Part& part : uncovered_.parts()) {
        for (const RingView& ring : part.rings.views()) {
            const double area =
                signedArea(ring.points) * part.chart->integrator().density(ring.points.front());
            if (area <= 0 || area > radius * radius) {
                continue;
            }
            for (const Point way : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
                places.push_back(part.chart->toScene(std::ranges::max(
                    ring.points, {}, [way](Point point) { return dot(point, way); })));
            }
        }
    }
    constexpr double kWitnessesInRadius = 7;
    places = spacedOut(std::move(places), radius / kWitnessesInRadius, uncovered_.surface());
    uncovered_.witnesses().add(places, radius);
    if (hasPoints()) {
        std::ranges::transform(places, std::back_inserter(somePoints_),
                               [](Point place) { return DemandPoint{place}; });
    }
}

/// Makes witnesses of the vertices and the points that the chains leave farthest beyond a distance.
void FullCover::noteOverlooked(double beyond) {
    std::vector<Point> places;
    for (const BasinHopping& chain : chains_) {
        const std::vector<FarthestPoints::Peak> peaks =
            farthestFirst(farthest_.find(chain.best().sites, beyond, setUp_.work));
        for (const FarthestPoints::Peak& peak : peaks) {
            // Too many on a coast would only repeat what its area tells.
            if (peak.isFixed() &&
                (hasPoints() || 2 * peak.distance > beyond + peaks.front().distance)) {
                places.push_back(peak.place);
            }
        }
    }
    uncovered_.witnesses().add(spacedOut(std::move(places), radius_ / 20, uncovered_.surface()),
                               radius_);
}

bool FullCover::hasCoveredAll() const {
    return std::ranges::any_of(chains_, [this](const BasinHopping& chain) {
        return deficitOf(chain) <= 1e-9 * uncovered_.area();
    });
}

bool FullCover::keepsCover(const Sites& before, const Sites& after, SearchScratch& scratch) const {
    if (!hasPoints()) {
        const double rounding = uncovered_.surface() == Surface::Earth ? 1e-8 : 1e-11;
        return uncovered_.areaUnder(after, {}, scratch) >=
               uncovered_.areaUnder(before, {}, scratch) - rounding * radius_ * radius_;
    }
    const auto heldBy = [&](const Sites& sites) {
        scratch.work += 3000.0 * static_cast<double>(sites.size());
        std::size_t held = 0;
        for (const auto [first, end] : rangesInAny(points_, disksOf(sites))) {
            held += end - first;
        }
        return held;
    };
    return heldBy(after) >= heldBy(before);
}

bool FullCover::thin(CoverRecord& record) {
    const ThinningPlan plan{
        !hasPoints() && !setting_.candidates ? 3e-4 : 0.02,
        [this](const Sites& before, const Sites& after, SearchScratch& scratch) {
            return keepsCover(before, after, scratch);
        },
        static_cast<std::uint64_t>(random_.integer(0, 1 << 30))};
    constexpr double kOfSweep = 0.1 * kFullCoverWork;
    double work = kOfSweep;
    const Sites sites = thinned(record.best().sites, problem_, plan, work, setting_.job);
    record.spend((kOfSweep - work) / kFullCoverWork);
    // What is too small to be measured may have been left behind.
    return sites.size() < record.best().sites.size() &&
           (record.offerCount(sites) || record.offerCount(completed(sites, radius_, SIZE_MAX)));
}

BasinHopping FullCover::chainFrom(const Sites& start, std::size_t count) {
    const auto seed = static_cast<std::uint64_t>(random_.integer(0, 1 << 30));
    Sites sites = withoutLeastUseful(withRadius(start, radius_, uncovered_.surface()), count,
                                     HUGE_VAL, uncovered_, setUp_);
    sites = BasinHopping(problem_, {}, false, seed).grown(std::move(sites), count, radius_);
    return {problem_, std::move(sites), true, seed};
}

/// Its sites at the border are of little use, so it starts with some to spare.
BasinHopping FullCover::chainFromLattice(std::size_t count) {
    const auto seed = static_cast<std::uint64_t>(random_.integer(0, 1 << 30));
    const double spare = random_.uniform(0, 2) * std::sqrt(static_cast<double>(count));
    constexpr double kQuickLook = 0.02;
    LatticeSearch search{uncovered_, somePoints_, setting_.job, seed, kQuickLook};
    const Sites lattice =
        latticeOfCount(search, count + static_cast<std::size_t>(spare), radius_,
                       std::min(2 * radius_, largestAddedRadius(uncovered_.surface())));
    setUp_.work += search.work;
    return chainFrom(allowed(lattice), count);
}

void FullCover::startChains(const Sites& start, std::size_t count) {
    // With many sites the work is better spent on one layout than on a choice of them.
    constexpr std::size_t kManySites = 300;
    chains_.clear();
    chains_.push_back(chainFrom(start, count));
    while (chains_.size() < (count > kManySites ? 2 : 4)) {
        chains_.push_back(chainFromLattice(count));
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
            chains_[i] = chainFromLattice(count);
        }
    }
}

Covering FullCover::advance(BasinHopping& chain, double share, double& work) const {
    const double before = chain.work();
    chain.setRadius(radius_, share / 2);
    const Layout start = chain.best();
    if (!start.sites.empty()) {
        constexpr std::size_t kMostFoci = 8;
        std::vector<Point> foci =
            spacedOut(placesOf(farthestFirst(farthest_.find(start.sites, radius_, work))),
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

Covering FullCover::runPhase(double effort, CoverRecord& record) {
    renewChains();
    BasinHopping::exchangeLayouts(chains_);
    const double share = effort * kFullCoverWork / static_cast<double>(chains_.size());
    std::vector<double> works(chains_.size());
    std::vector<Covering> found(chains_.size());
    setting_.job.forEach(chains_.size(),
                         [&](std::size_t i) { found[i] = advance(chains_[i], share, works[i]); });
    // The set-up keeps the other threads waiting.
    record.spend(std::accumulate(works.begin(), works.end(), 2 * std::exchange(setUp_.work, 0)) /
                 kFullCoverWork);
    return std::ranges::min(found, {}, &Covering::radius);
}

void FullCover::lowerRadius(CoverRecord& record, std::size_t count) {
    if (!record.goesOn() || record.best().radius <= 2 * kSmallestLength) {
        return;
    }
    // It searches a little under the best radius, where what is left uncovered tells the better
    // layouts.
    constexpr double kLeastMargin = 0.004;
    double margin = 0.02;
    radius_ = (1 - margin) * record.best().radius;
    seedWitnesses(radius_);
    startChains(record.best().sites, count);
    for (double effort = kFirstPhase; record.goesOn(); effort = nextPhase(effort)) {
        if (Covering found = runPhase(effort, record);
            found.radius < (1 - 1e-9) * record.best().radius) {
            const double before = 0.3 * effort * kFullCoverWork;
            double work = before;
            found = minimiseRadius(found.sites, farthest_, problem_, 1e-10, work);
            record.spend((before - work) / kFullCoverWork);
            record.offerRadius(found);
        }
        const bool wasEasy = hasCoveredAll();
        noteOverlooked(record.best().radius * (hasPoints() ? 1 : 1.03));
        margin = std::clamp(wasEasy ? 2 * margin : margin / 1.5, kLeastMargin, 0.1);
        radius_ = std::max((1 - margin) * record.best().radius, kSmallestLength);
    }
}

void FullCover::thinAll(CoverRecord& record) {
    radius_ = record.best().radius;
    while (record.goesOn() && record.best().sites.size() > 1 && thin(record)) {
    }
}

double FullCover::tryCount(std::size_t count, int phases, double& effort, CoverRecord& record) {
    const double radius = radius_ = record.best().radius;
    const std::size_t before = record.best().sites.size();
    startChains(record.best().sites, count);
    double needed = HUGE_VAL;
    double margin = 0;
    for (; phases > 0 && record.goesOn(); --phases) {
        const Covering found = runPhase(effort, record);
        needed = std::min(needed, found.radius);
        const Sites sites = withRadius(found.sites, radius, uncovered_.surface());
        // Where it falls short in a place or two, a sensor more for each may still leave a gain.
        if (found.radius <= radius
                ? record.offerCount(sites)
                : count + 1 < before && record.offerCount(completed(sites, radius, before))) {
            break;
        }
        // Witnesses are only a sample of the points, so a layout must cover them with room to
        // spare.
        const bool wasEasy = hasCoveredAll();
        noteOverlooked(radius * (hasPoints() ? 1 : 1.005));
        margin = wasEasy ? std::clamp(2 * margin, 0.02, 0.1) : margin / 1.2;
        radius_ = (1 - margin) * radius;
        effort = wasEasy ? effort : nextPhase(effort);
    }
    return needed;
}

void FullCover::lowerCount(CoverRecord& record) {
    if (!record.goesOn()) {
        return;
    }
    const double radius = record.best().radius;
    const auto have = [&] { return record.best().sites.size(); };
    seedWitnesses(radius);
    thinAll(record);
    double effort = kFirstPhase;
    std::size_t step = 1 + static_cast<std::size_t>(std::sqrt(have()) / 4);
    while (record.goesOn() && have() > 1) {
        const std::size_t before = have();
        constexpr int kPhasesOfLeap = 3;
        const double needed = tryCount(before - std::min(step, before - 1),
                                       step > 1 ? kPhasesOfLeap : INT_MAX, effort, record);
        if (have() < before) {
            thinAll(record);
            effort = std::max(effort / 2, kFirstPhase);
        }
        // The count falls about as the square of the radius.
        const double spare = static_cast<double>(have()) * (1 - std::pow(needed / radius, 2));
        step = needed <= radius ? std::max(step, static_cast<std::size_t>(spare)) : (step + 1) / 2;
    }
}

} // namespace quadcover
