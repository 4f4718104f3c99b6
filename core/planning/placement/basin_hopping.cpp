#include "core/planning/placement/basin_hopping.h"

#include "core/planning/placement/patch.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

namespace quadcover {
namespace {

constexpr std::size_t kNone = SIZE_MAX;
/// Good enough to tell one local optimum from another.
constexpr double kRoughTolerance = 3e-4;
/// A move may lose this fraction of one site's area, which lets the search leave shallow optima.
constexpr double kAllowedLoss = 0.005;

} // namespace

BasinHopping::BasinHopping(const PlacementProblem& problem, Sites start, bool usesStart,
                           std::uint64_t seed)
    : problem_(&problem), usesStart_(usesStart), random_(seed), current_{std::move(start)} {}

void BasinHopping::run(double work, double localSearchWork, double goal) {
    while (scratch_.work < work && best_.area < goal && !problem_->stop.stop_requested()) {
        if (current_.area < 0 || idleMoves_ > 30 + 10 * current_.sites.size()) {
            restart(localSearchWork);
        } else if (!isSettled_) {
            settle(current_, tolerance(), localSearchWork);
        } else {
            tryMove(localSearchWork);
        }
        noteProgress();
    }
}

void BasinHopping::exchangeLayouts(std::span<BasinHopping> hoppings) {
    for (BasinHopping& hopping : hoppings) {
        hopping.donors_.clear();
        for (const BasinHopping& other : hoppings) {
            if (&other != &hopping && other.best_.area >= 0) {
                hopping.donors_.push_back(other.best_.sites);
            }
        }
    }
}

void BasinHopping::adopt(const Layout& layout) {
    current_ = layout;
    peak_ = layout.area;
    idleMoves_ = 0;
    isSettled_ = false;
}

void BasinHopping::settle(Layout& layout, double tolerance, double localSearchWork) {
    // L-BFGS needs some steps to learn the curvature, however many the sites.
    constexpr double kLeastWorkOfSite = 3e4;
    const double work =
        std::max(localSearchWork, kLeastWorkOfSite * static_cast<double>(layout.sites.size()));
    const double lastWork = scratch_.work + work;
    layout.area = localSearch(layout.sites, {layout.sites.size(), kWholeRange, tolerance, work},
                              *problem_, scratch_);
    isSettled_ = scratch_.work < lastWork || problem_->candidates != nullptr;
}

void BasinHopping::setRadius(double radius, double localSearchWork) {
    const bool isAtBest = current_.area == best_.area;
    for (Layout* layout : {&best_, &current_}) {
        layout->sites = withRadius(std::move(layout->sites), radius, problem_->uncovered.surface());
        if (layout->area >= 0 && (layout == &best_ || !isAtBest)) {
            settle(*layout, kRoughTolerance / 100, localSearchWork);
        }
    }
    if (isAtBest && best_.area >= 0) {
        current_ = best_;
    }
    peak_ = current_.area;
}

Sites BasinHopping::grown(Sites sites, std::size_t count, double radius) {
    while (sites.size() < count) {
        const Site site = promisingSite(radius, sites, kNone);
        sites.push_back(constrained(site, site));
    }
    return sites;
}

/// Finer as less is left uncovered, since optima then differ by less.
double BasinHopping::tolerance() const {
    const double open = (problem_->uncovered.area() - std::max(0.0, current_.area)) /
                        std::pow(current_.sites.front().disk.radius, 2);
    constexpr double kFractionOfUncovered = 1e-3;
    return std::clamp(kFractionOfUncovered * open, kFinestTolerance, kRoughTolerance);
}

void BasinHopping::noteProgress() {
    const double noticeable = 10 * tolerance() * std::pow(current_.sites.front().disk.radius, 2);
    idleMoves_ = current_.area > peak_ + noticeable ? 0 : idleMoves_ + 1;
    peak_ = std::max(peak_, current_.area);
    if (current_.area > best_.area) {
        best_ = current_;
    }
}

void BasinHopping::restart(double localSearchWork) {
    Sites sites = current_.sites;
    if (!std::exchange(usesStart_, false)) {
        const double lastWork = scratch_.work + localSearchWork;
        for (std::size_t i = 0;
             i < sites.size() && scratch_.work < lastWork && !problem_->stop.stop_requested();
             ++i) {
            sites[i] = constrained(
                promisingSite(sites[i].disk.radius, std::span(sites).first(i), kNone), sites[i]);
        }
    }
    const double before = tolerance();
    adopt({std::move(sites)});
    settle(current_, before, localSearchWork);
}

std::size_t BasinHopping::anyOf(std::size_t count) {
    return static_cast<std::size_t>(random_.integer(0, static_cast<int>(count) - 1));
}

Site BasinHopping::anyCentre() {
    const Site& any = current_.sites[anyOf(current_.sites.size())];
    if (focus_.empty() || random_.integer(0, 2) == 0) {
        return any;
    }
    const Surface surface = problem_->uncovered.surface();
    return SiteFrame(Site({focus_[anyOf(focus_.size())], any.disk.radius}, surface), surface)
        .at(randomPointIn(random_, Box::around({}, 2)));
}

std::vector<std::size_t> BasinHopping::relocate(Sites& trial) {
    const Sites& sites = current_.sites;
    const std::size_t subject = leastUseful();
    std::vector<std::size_t> movers = nearestSites(sites, sites[subject], kReoptimised);
    const double radius = sites[subject].disk.radius;
    trial[subject] = constrained(
        !focus_.empty() && random_.integer(0, 1) == 0
            ? Site({focus_[anyOf(focus_.size())], radius}, problem_->uncovered.surface())
            : promisingSite(radius, sites, subject),
        sites[subject]);
    std::ranges::copy(nearestSites(trial, trial[subject], kReoptimised),
                      std::back_inserter(movers));
    movers.push_back(subject);
    return movers;
}

std::vector<std::size_t> BasinHopping::shake(Sites& trial) {
    const Sites& sites = current_.sites;
    std::vector<std::size_t> movers = nearestSites(sites, anyCentre(), kReoptimised);
    // Most weaker shakes fall back to where they came from.
    const double strength = random_.uniform(0.5, 1.3);
    for (const std::size_t i : std::span(movers).first(std::min(movers.size(), 3 + anyOf(8)))) {
        trial[i] = constrained(SiteFrame(sites[i], problem_->uncovered.surface())
                                   .at(randomPointIn(random_, Box::around({}, strength))),
                               sites[i]);
    }
    return movers;
}

std::vector<std::size_t> BasinHopping::graft(Sites& trial) {
    const Sites& sites = current_.sites;
    const Sites& donor = donors_[anyOf(donors_.size())];
    const Site centre = anyCentre();
    const std::size_t count = 2 + anyOf(std::min<std::size_t>(sites.size() / 2 + 1, 30));
    const std::vector<std::size_t> taken = nearestSites(donor, centre, count);
    std::vector<std::size_t> movers = nearestSites(sites, centre, count + count / 2 + kReoptimised);
    for (std::size_t i = 0; i < taken.size(); ++i) {
        trial[movers[i]] = Site({donor[taken[i]].disk.centre, sites[movers[i]].disk.radius},
                                problem_->uncovered.surface());
    }
    return movers;
}

void BasinHopping::tryMove(double localSearchWork) {
    const Sites& sites = current_.sites;
    Sites trial = sites;
    std::vector<std::size_t> movers;
    if (!donors_.empty() && random_.integer(0, 1) == 0) {
        movers = graft(trial);
    } else {
        movers = random_.integer(0, 2) == 0 ? relocate(trial) : shake(trial);
    }
    const Patch patch(sites, trial, std::move(movers), problem_->uncovered, scratch_);
    const double before = problem_->uncovered.areaUnder(patch.in(sites), {}, scratch_);
    const double open = std::min(current_.area, 10 * (problem_->uncovered.area() - current_.area));
    const double enough =
        before - kAllowedLoss * random_.uniform(0, 1) * open / static_cast<double>(sites.size());
    Sites optimised = patch.in(trial);
    const double after = localSearch(
        optimised, {patch.moving(), Patch::kRange, tolerance(), localSearchWork, enough}, *problem_,
        scratch_);
    if (after > enough) {
        for (std::size_t i = 0; i < patch.moving(); ++i) {
            current_.sites[patch.members()[i]] = optimised[i];
        }
        current_.area += after - before;
    }
}

double BasinHopping::gainOf(const Site& site, std::span<const Site> sites, std::size_t without) {
    Sites near;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (i != without && sites[i].isNear(site, problem_->uncovered.margin() *
                                                      (site.cap.radius + sites[i].cap.radius))) {
            near.push_back(sites[i]);
        }
    }
    scratch_.work += 2.0 * static_cast<double>(sites.size());
    return problem_->uncovered.gainOf(site, std::move(near), scratch_);
}

/// Of a random few, so that the same one is not tried for ever.
std::size_t BasinHopping::leastUseful() {
    const Sites& sites = current_.sites;
    std::pair least(Box::kInfinity, std::size_t{0});
    for (int left = random_.integer(2, std::min(24, static_cast<int>(sites.size()) + 1)); left > 0;
         --left) {
        const std::size_t i = anyOf(sites.size());
        least =
            std::min(least, {gainOf(sites[i], sites, i) / std::pow(sites[i].disk.radius, 2), i});
    }
    return least.second;
}

Site BasinHopping::promisingSite(double radius, std::span<const Site> sites, std::size_t without) {
    Site best = openSite(radius, sites);
    double most = gainOf(best, sites, without);
    for (int left = random_.integer(1, 8); left > 0; --left) {
        const Site site = openSite(radius, sites);
        if (const double gain = gainOf(site, sites, without); gain > most) {
            best = site;
            most = gain;
        }
    }
    return best;
}

/// Centred on a place that no sensor covers or, failing that, near the rims of the sites that do.
Site BasinHopping::openSite(double radius, std::span<const Site> sites) {
    const Surface surface = problem_->uncovered.surface();
    std::pair widest(-1.0, Point());
    for (int left = 24; left > 0 && widest.first < 1; --left) {
        const Site probe({problem_->uncovered.randomPlace(random_), 0}, surface);
        double clearance = Box::kInfinity;
        for (const Site& site : sites) {
            clearance = std::min(clearance, site.squaredDistanceTo(probe) /
                                                (site.cap.radius * site.cap.radius));
        }
        scratch_.work += 600 + 2.0 * static_cast<double>(sites.size());
        widest = clearance > widest.first ? std::pair(clearance, probe.disk.centre) : widest;
    }
    return {{widest.second, radius}, surface};
}

Site BasinHopping::constrained(const Site& site, const Site& fallback) const {
    const std::optional<Point> centre = problem_->allowedNear(site.disk);
    if (centre == site.disk.centre) {
        return site;
    }
    return centre ? Site({*centre, site.disk.radius}, problem_->uncovered.surface()) : fallback;
}

} // namespace quadcover
