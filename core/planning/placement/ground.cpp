#include "core/planning/placement/ground.h"

#include "core/demand/demand_coverage.h"
#include "core/planning/placement/placing.h"
#include "core/planning/placement/point_search.h"
#include "core/surface/scene_limits.h"

#include <set>

namespace quadcover {

namespace {

/// A lattice is this much finer than it need be, so that rounding leaves no gap in it.
constexpr double kLatticeSlack = 2e-5;

} // namespace

Ground::Ground(SearchSetting& setting, double usualRadius, double largestRadius)
    : setting_(setting), usualRadius_(usualRadius), largestRadius_(largestRadius),
      uncovered_(setting.fixed, usualRadius, largestRadius, setting.job,
                 UncoveredRegion::Goal::All),
      problem_(setting.problemOn(uncovered_)),
      points_(hasPointDemand(setting.fixed) ? uncoveredPoints(setting.fixed)
                                            : PointTree(setting.fixed.surface(), {})),
      farthest_(uncovered_, points_) {}

std::vector<Point> Ground::placesOfPoints() const {
    std::vector<Point> places;
    std::ranges::transform(points_.points(), std::back_inserter(places), &DemandPoint::place);
    return places;
}

Sites Ground::allowed(const Sites& sites) const {
    Sites moved;
    for (const Site& site : sites) {
        if (const std::optional<Point> centre = problem_.allowedNear(site.disk)) {
            moved.push_back(Site({*centre, site.disk.radius}, surface()));
        }
    }
    return moved;
}

Sites Ground::filled(Sites sites, double radius, double reach, std::size_t most) const {
    std::set<std::pair<double, double>> taken;
    const auto add = [&](const Site& site) {
        if (sites.size() < most && taken.emplace(site.disk.centre.x, site.disk.centre.y).second) {
            sites.push_back(site);
        }
    };
    std::ranges::for_each(withRadius(std::exchange(sites, {}), radius, surface()), add);
    if (Random random(0); sites.empty() && (hasPoints() || uncovered_.area() > 0)) {
        const Point any =
            hasPoints() ? points_.points().front().place : uncovered_.randomPlace(random);
        add(Site({problem_.allowedNear({any, radius}).value_or(any), radius}, surface()));
    }
    double work = 0;
    for (std::size_t before = 0; sites.size() > before && sites.size() < most;) {
        before = sites.size();
        const double farthest = farthest_.greatestDistance(sites, work);
        if (farthest <= reach) {
            break;
        }
        // Those that are nearly as far and do not serve one another are added at once.
        const double least = std::max(reach, 0.7 * farthest);
        const std::vector<Point> places =
            spacedOut(farthest_.placesBeyond(sites, least, work), least, surface());
        std::ranges::for_each(allowed(sitesAt(places, radius, surface())), add);
    }
    return sites;
}

Sites Ground::completed(Sites sites, double radius, std::size_t most) const {
    return filled(std::move(sites), radius, (1 - kLatticeSlack / 4) * radius, most);
}

std::optional<Sites> Ground::plainCover(double radius, std::size_t most) const {
    LatticeSearch search{uncovered_, points_.points(), setting_.job, setting_.seed};
    const Sites lattice = latticeOfRadius(search, (1 - kLatticeSlack) * radius, most);
    // Without a lattice, a few scattered points or specks can still have a site each.
    if (lattice.empty() && !hasPoints() && uncovered_.area() > radius * radius) {
        return std::nullopt;
    }
    Sites sites = completed(allowed(lattice), radius, most + 1);
    return sites.size() <= most ? std::optional(std::move(sites)) : std::nullopt;
}

Covering Ground::plainCover(std::size_t count) const {
    if (const std::vector<Point> places = spacedOut(placesOfPoints(), kSmallestLength, surface());
        !places.empty() && places.size() <= count && !setting_.candidates) {
        return {sitesAt(places, kSmallestLength, surface()), kSmallestLength};
    }
    LatticeSearch search{uncovered_, points_.points(), setting_.job, setting_.seed};
    Sites sites = allowed(latticeOfCount(search, count, usualRadius_, largestRadius_));
    const double radius = sites.empty() ? largestRadius_ : sites.front().disk.radius;
    sites = filled(std::move(sites), radius, 0, count);
    if (sites.empty()) {
        return {};
    }
    // A few steps take in what the lattice has only grazed.
    double work = 1e8;
    PlacementProblem withoutStop = problem_;
    withoutStop.stop = {};
    return minimiseRadius(std::move(sites), farthest_, withoutStop, 1e-4, work);
}

Sites Ground::roughLattice(std::size_t count, double guess, std::uint64_t seed,
                           double& work) const {
    constexpr double kQuickLook = 0.02;
    LatticeSearch search{uncovered_, sampledPoints_, setting_.job, seed, kQuickLook, false};
    const Sites lattice =
        latticeOfCount(search, count, guess, std::min(2 * guess, largestAddedRadius(surface())));
    work += search.work;
    return allowed(lattice);
}

bool Ground::keepsCover(const Sites& before, const Sites& after, SearchScratch& scratch) const {
    if (!hasPoints()) {
        const double rounding = surface() == Surface::Earth ? 1e-8 : 1e-11;
        return uncovered_.areaUnder(after, {}, scratch) >=
               uncovered_.areaUnder(before, {}, scratch) -
                   rounding * std::pow(before.front().disk.radius, 2);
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

void Ground::seedWitnesses(double radius) {
    std::vector<Point> places = placesOfPoints();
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
    places = spacedOut(std::move(places), radius / kWitnessesInRadius, surface());
    witnesses().add(places, radius);
    if (hasPoints()) {
        std::ranges::transform(places, std::back_inserter(sampledPoints_),
                               [](Point place) { return DemandPoint{place}; });
    }
}

} // namespace quadcover
