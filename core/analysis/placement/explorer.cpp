#include "core/analysis/placement/explorer.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <optional>
#include <utility>

namespace quadcover {
namespace {

constexpr std::size_t kNone = SIZE_MAX;
/// The sites that a move lets settle again around each place that it disturbs.
constexpr std::size_t kSettling = 12;
/// Of a site in a settling, in its radii along either axis.
constexpr double kSettlingRange = 1;
/// Good enough to tell one local optimum from another.
constexpr double kRoughTolerance = 3e-4;
/// A move may lose this share of one site's ground, which lets the search leave shallow optima.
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

Explorer::Explorer(const Terrain& terrain, Sites start, bool usesStart, std::uint64_t seed)
    : terrain_(terrain), usesStart_(usesStart), random_(seed), current_{std::move(start)} {}

void Explorer::explore(double work, double longestClimb, double goal) {
    while (workshop_.work < work && best_.area < goal && !terrain_.stop.stop_requested()) {
        if (current_.area < 0 || idleMoves_ > 30 + 10 * current_.sites.size()) {
            restart(longestClimb);
        } else {
            tryMove(longestClimb);
        }
        noteProgress();
    }
}

void Explorer::adopt(const Arrangement& arrangement) {
    current_ = arrangement;
    peak_ = arrangement.area;
    idleMoves_ = 0;
}

/// Finer as the ground fills, since optima then differ by less.
double Explorer::tolerance() const {
    const double open = (terrain_.ground.area() - std::max(0.0, current_.area)) /
                        std::pow(current_.sites.front().disk.radius, 2);
    return std::clamp(1e-3 * open, 1e-15, kRoughTolerance);
}

void Explorer::noteProgress() {
    const double noticeable = 10 * tolerance() * std::pow(current_.sites.front().disk.radius, 2);
    idleMoves_ = current_.area > peak_ + noticeable ? 0 : idleMoves_ + 1;
    peak_ = std::max(peak_, current_.area);
    if (current_.area > best_.area) {
        best_ = current_;
    }
}

void Explorer::restart(double longestClimb) {
    Sites sites = current_.sites;
    if (!std::exchange(usesStart_, false)) {
        const double lastWork = workshop_.work + longestClimb;
        for (std::size_t i = 0;
             i < sites.size() && workshop_.work < lastWork && !terrain_.stop.stop_requested();
             ++i) {
            sites[i] = admitted(
                promisingSite(sites[i].disk.radius, std::span(sites).first(i), kNone), sites[i]);
        }
    }
    const double area =
        climb(sites, {sites.size(), 4, tolerance(), longestClimb}, terrain_, workshop_);
    adopt({std::move(sites), area});
}

void Explorer::tryMove(double longestClimb) {
    const Sites& sites = current_.sites;
    const bool relocates = random_.integer(0, 1) == 0;
    const std::size_t subject =
        relocates
            ? leastUseful()
            : static_cast<std::size_t>(random_.integer(0, static_cast<int>(sites.size()) - 1));
    std::vector<std::size_t> members = nearestSites(sites, sites[subject], kSettling);
    Sites trial = sites;
    if (relocates) {
        trial[subject] =
            admitted(promisingSite(sites[subject].disk.radius, sites, subject), sites[subject]);
        std::ranges::copy(nearestSites(trial, trial[subject], kSettling),
                          std::back_inserter(members));
    } else {
        const double strength = random_.uniform(0.25, 0.8);
        for (const std::size_t i : std::span(members).first(std::min<std::size_t>(
                 members.size(), static_cast<std::size_t>(random_.integer(3, 10))))) {
            trial[i] = admitted(SiteFrame(sites[i], terrain_.ground.surface())
                                    .at(random_.pointIn(Box::around({}, strength))),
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
                   trial[mover].isNear(sites[i], 1.5 * kSettlingRange * trial[mover].cap.radius);
        };
        if (std::ranges::any_of(movers, reaches) && !std::ranges::binary_search(movers, i)) {
            members.push_back(i);
        }
    }
    workshop_.work += static_cast<double>(sites.size() * (30 + 4 * moving));
    const auto chosen = [&](const Sites& from) {
        Sites part;
        std::ranges::transform(members, std::back_inserter(part),
                               [&](std::size_t i) { return from[i]; });
        return part;
    };
    Sites settled = chosen(trial);
    const double gain =
        climb(settled, {moving, kSettlingRange, tolerance(), longestClimb}, terrain_, workshop_) -
        terrain_.ground.areaUnder(chosen(sites), {}, workshop_);
    const double open = std::min(current_.area, 10 * (terrain_.ground.area() - current_.area));
    if (gain > -kAllowedLoss * random_.uniform(0, 1) * open / static_cast<double>(sites.size())) {
        for (std::size_t i = 0; i < moving; ++i) {
            current_.sites[members[i]] = settled[i];
        }
        current_.area += gain;
    }
}

double Explorer::gainOf(const Site& site, std::span<const Site> sites, std::size_t without) {
    Sites near;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (i != without && sites[i].isNear(site)) {
            near.push_back(sites[i]);
        }
    }
    workshop_.work += 2.0 * static_cast<double>(sites.size());
    const double before = terrain_.ground.areaUnder(near, {}, workshop_);
    near.push_back(site);
    return terrain_.ground.areaUnder(near, {}, workshop_) - before;
}

/// Of a random few, so that the same one is not tried for ever.
std::size_t Explorer::leastUseful() {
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

Site Explorer::promisingSite(double radius, std::span<const Site> sites, std::size_t without) {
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

/// Centred on free ground that no site covers or, failing that, near the rims of those that do.
Site Explorer::openSite(double radius, std::span<const Site> sites) {
    const Surface surface = terrain_.ground.surface();
    std::pair widest(-1.0, Point());
    for (int left = 24; left > 0 && widest.first < 1; --left) {
        const Site probe({terrain_.ground.randomPlace(random_), 0}, surface);
        double clearance = Box::kInfinity;
        for (const Site& site : sites) {
            clearance = std::min(clearance, squaredDistance(site, probe) /
                                                (site.cap.radius * site.cap.radius));
        }
        workshop_.work += 600 + 2.0 * static_cast<double>(sites.size());
        widest = clearance > widest.first ? std::pair(clearance, probe.disk.centre) : widest;
    }
    return {{widest.second, radius}, surface};
}

Site Explorer::admitted(const Site& site, const Site& fallback) const {
    if (terrain_.fence == nullptr) {
        return site;
    }
    const std::optional<Point> inside = terrain_.fence->admit(site.disk.centre);
    return inside ? Site({*inside, site.disk.radius}, terrain_.ground.surface()) : fallback;
}

} // namespace quadcover
