#include "core/planning/placement/basin_hopping.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <optional>
#include <utility>

namespace quadcover {
namespace {

constexpr std::size_t kNone = SIZE_MAX;
/// How many sites are optimised again around each place that a move disturbs.
constexpr std::size_t kReoptimised = 12;
/// How far each of those may go along either axis, in its radii.
constexpr double kReoptimisingRange = 1;
/// Good enough to tell one local optimum from another.
constexpr double kRoughTolerance = 3e-4;
/// A move may lose this fraction of one site's area, which lets the search leave shallow optima.
constexpr double kAllowedLoss = 0.005;

double squaredDistance(const Site& a, const Site& b) {
    const Vector3 offset = a.cap.centre - b.cap.centre;
    return dot(offset, offset);
}

/// The positions of the `count` sites nearest to `centre`, the nearest first.
std::vector<std::size_t> nearestSites(const Sites& sites, const Site& centre, std::size_t count) {
    std::vector<std::size_t> order(sites.size());
    std::iota(order.begin(), order.end(), 0);
    count = std::min(count, order.size());
    std::ranges::partial_sort(
        order, order.begin() + static_cast<std::ptrdiff_t>(count), {},
        [&](std::size_t i) { return std::pair(squaredDistance(sites[i], centre), i); });
    order.resize(count);
    return order;
}

} // namespace

BasinHopping::BasinHopping(const PlacementProblem& problem, Sites start, bool usesStart,
                           std::uint64_t seed)
    : problem_(problem), usesStart_(usesStart), random_(seed), current_{std::move(start)} {}

void BasinHopping::run(double work, double localSearchWork, double goal) {
    while (scratch_.work < work && best_.area < goal && !problem_.stop.stop_requested()) {
        if (current_.area < 0 || idleMoves_ > 30 + 10 * current_.sites.size()) {
            restart(localSearchWork);
        } else {
            tryMove(localSearchWork);
        }
        noteProgress();
    }
}

void BasinHopping::adopt(const Layout& layout) {
    current_ = layout;
    peak_ = layout.area;
    idleMoves_ = 0;
}

void BasinHopping::setRadius(double radius) {
    for (Layout* layout : {&current_, &best_}) {
        layout->sites = withRadius(std::move(layout->sites), radius, problem_.uncovered.surface());
        if (layout->area >= 0) {
            layout->area = localSearch(
                layout->sites, {layout->sites.size(), kWholeRange, kRoughTolerance / 100, 1e8},
                problem_, scratch_);
        }
    }
    peak_ = current_.area;
}

Sites BasinHopping::resized(Sites sites, std::size_t count, double radius) {
    while (sites.size() < count) {
        const Site site = promisingSite(radius, sites, kNone);
        sites.push_back(constrained(site, site));
    }
    // Taking a site out only makes the others more useful, so an old figure is renewed only when it
    // is the least.
    std::vector<double> losses(sites.size(), -1);
    while (sites.size() > count) {
        const auto least = std::ranges::min_element(losses);
        const auto i = least - losses.begin();
        if (const double loss =
                gainOf(sites[static_cast<std::size_t>(i)], sites, static_cast<std::size_t>(i));
            loss > *least) {
            *least = loss;
        } else {
            losses.erase(least);
            sites.erase(sites.begin() + i);
        }
    }
    return sites;
}

/// Finer as less is left uncovered, since optima then differ by less.
double BasinHopping::tolerance() const {
    const double open = (problem_.uncovered.area() - std::max(0.0, current_.area)) /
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
             i < sites.size() && scratch_.work < lastWork && !problem_.stop.stop_requested(); ++i) {
            sites[i] = constrained(
                promisingSite(sites[i].disk.radius, std::span(sites).first(i), kNone), sites[i]);
        }
    }
    const double area = localSearch(
        sites, {sites.size(), kWholeRange, tolerance(), localSearchWork}, problem_, scratch_);
    adopt({std::move(sites), area});
}

void BasinHopping::tryMove(double localSearchWork) {
    const Sites& sites = current_.sites;
    const bool relocates = random_.integer(0, 1) == 0;
    const std::size_t subject =
        relocates
            ? leastUseful()
            : static_cast<std::size_t>(random_.integer(0, static_cast<int>(sites.size()) - 1));
    std::vector<std::size_t> members = nearestSites(sites, sites[subject], kReoptimised);
    Sites trial = sites;
    if (relocates) {
        trial[subject] =
            constrained(promisingSite(sites[subject].disk.radius, sites, subject), sites[subject]);
        std::ranges::copy(nearestSites(trial, trial[subject], kReoptimised),
                          std::back_inserter(members));
    } else {
        const double strength = random_.uniform(0.25, 0.8);
        for (const std::size_t i : std::span(members).first(std::min<std::size_t>(
                 members.size(), static_cast<std::size_t>(random_.integer(3, 10))))) {
            trial[i] = constrained(SiteFrame(sites[i], problem_.uncovered.surface())
                                       .at(randomPointIn(random_, Box::around({}, strength))),
                                   sites[i]);
        }
    }
    members.push_back(subject);
    std::ranges::sort(members);
    members.erase(std::ranges::unique(members).begin(), members.end());

    // Those that the moving ones can reach stand still, and the rest change nothing.
    const std::size_t moving = members.size();
    for (std::size_t i = 0; i < sites.size(); ++i) {
        const std::span<const std::size_t> movers = std::span(members).first(moving);
        const auto reaches = [&](std::size_t mover) {
            return sites[mover].isNear(sites[i]) ||
                   trial[mover].isNear(sites[i],
                                       1.5 * kReoptimisingRange * trial[mover].cap.radius);
        };
        if (std::ranges::any_of(movers, reaches) && !std::ranges::binary_search(movers, i)) {
            members.push_back(i);
        }
    }
    scratch_.work += static_cast<double>(sites.size() * (30 + 4 * moving));
    const auto chosen = [&](const Sites& from) {
        Sites part;
        std::ranges::transform(members, std::back_inserter(part),
                               [&](std::size_t i) { return from[i]; });
        return part;
    };
    Sites optimised = chosen(trial);
    const double gain =
        localSearch(optimised, {moving, kReoptimisingRange, tolerance(), localSearchWork}, problem_,
                    scratch_) -
        problem_.uncovered.areaUnder(chosen(sites), {}, scratch_);
    const double open = std::min(current_.area, 10 * (problem_.uncovered.area() - current_.area));
    if (gain > -kAllowedLoss * random_.uniform(0, 1) * open / static_cast<double>(sites.size())) {
        for (std::size_t i = 0; i < moving; ++i) {
            current_.sites[members[i]] = optimised[i];
        }
        current_.area += gain;
    }
}

double BasinHopping::gainOf(const Site& site, std::span<const Site> sites, std::size_t without) {
    Sites near;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (i != without && sites[i].isNear(site)) {
            near.push_back(sites[i]);
        }
    }
    scratch_.work += 2.0 * static_cast<double>(sites.size());
    const double before = problem_.uncovered.areaUnder(near, {}, scratch_);
    near.push_back(site);
    return problem_.uncovered.areaUnder(near, {}, scratch_) - before;
}

/// Of a random few, so that the same one is not tried for ever.
std::size_t BasinHopping::leastUseful() {
    const Sites& sites = current_.sites;
    std::pair least(Box::kInfinity, std::size_t{0});
    for (int left = random_.integer(2, std::min(24, static_cast<int>(sites.size()) + 1)); left > 0;
         --left) {
        const auto i =
            static_cast<std::size_t>(random_.integer(0, static_cast<int>(sites.size()) - 1));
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
    const Surface surface = problem_.uncovered.surface();
    std::pair widest(-1.0, Point());
    for (int left = 24; left > 0 && widest.first < 1; --left) {
        const Site probe({problem_.uncovered.randomPlace(random_), 0}, surface);
        double clearance = Box::kInfinity;
        for (const Site& site : sites) {
            clearance = std::min(clearance, squaredDistance(site, probe) /
                                                (site.cap.radius * site.cap.radius));
        }
        scratch_.work += 600 + 2.0 * static_cast<double>(sites.size());
        widest = clearance > widest.first ? std::pair(clearance, probe.disk.centre) : widest;
    }
    return {{widest.second, radius}, surface};
}

Site BasinHopping::constrained(const Site& site, const Site& fallback) const {
    if (problem_.constraint == nullptr) {
        return site;
    }
    const std::optional<Point> inside = problem_.constraint->nearestInside(site.disk.centre);
    return inside ? Site({*inside, site.disk.radius}, problem_.uncovered.surface()) : fallback;
}

} // namespace quadcover
