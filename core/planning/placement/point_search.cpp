#include "core/planning/placement/point_search.h"

#include "core/base/message.h"
#include "core/demand/demand_coverage.h"
#include "core/planning/selection/annealing.h"
#include "core/surface/distance.h"
#include "quadcover/errors.h"

#include <map>
#include <numeric>
#include <set>

namespace quadcover {

namespace {

/// Of each chain, at an effort of 1.
constexpr double kUsualPointWork = 1.2e9;

std::size_t sizeOf(std::span<const PointTree::Range> ranges) {
    return std::accumulate(
        ranges.begin(), ranges.end(), std::size_t{0},
        [](std::size_t sum, PointTree::Range range) { return sum + range.end - range.first; });
}

std::optional<Point> anyPointIn(const PointTree& points, const Disk& disk, Random& random) {
    const std::vector<PointTree::Range> ranges = points.rangesIn(disk);
    auto left = static_cast<std::size_t>(random.uniform(0, static_cast<double>(sizeOf(ranges))));
    for (const auto [first, end] : ranges) {
        if (left < end - first) {
            return points.points()[first + left].place;
        }
        left -= end - first;
    }
    return std::nullopt;
}

/// Of a circle through both points, to the left of the way from `a` to `b`.
Point centreThrough(Point a, Point b, double radius, Surface surface) {
    // A little smaller, so that both are inside. On the earth the construction is true only to
    // second order.
    const double inner =
        radius *
        (1 - 1e-9 -
         (surface == Surface::Earth ? std::min(0.1, std::pow(radius / kMeanEarthRadiusKm, 2)) : 0));
    const Point half = 0.5 * offsetOn(surface, a, b);
    const double across = squaredLength(half) > 0
                              ? std::sqrt(std::max(0.0, inner * inner / squaredLength(half) - 1))
                              : 0;
    return movedOn(surface, a, half + across * Point{-half.y, half.x});
}

PointTree leftBy(const PointTree& points, std::span<const Disk> disks) {
    const std::vector<int> multiplicities = points.multiplicities(disks);
    std::vector<DemandPoint> left;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        left.insert(left.end(), multiplicities[i] == 0 ? 1 : 0, points.points()[i]);
    }
    return {points.surface(), std::move(left)};
}

Sites sitesOf(const Choice& choice, std::span<const Disk> disks, Surface surface) {
    Sites sites;
    std::ranges::transform(choice, std::back_inserter(sites),
                           [&](std::uint32_t i) { return Site(disks[i], surface); });
    return sites;
}

Choice firstSets(std::size_t count) {
    Choice choice(count);
    std::iota(choice.begin(), choice.end(), 0);
    return choice;
}

} // namespace

SetSystem setsOver(const PointTree& points, std::span<const Disk> disks, Job& job) {
    std::vector<std::vector<PointTree::Range>> ranges(disks.size());
    const std::size_t batch = 256;
    job.forEach((disks.size() + batch - 1) / batch, [&](std::size_t number) {
        for (std::size_t i = number * batch; i < std::min(disks.size(), (number + 1) * batch);
             ++i) {
            ranges[i] = points.rangesIn(disks[i]);
        }
    });
    constexpr std::size_t kMostIncidences = 100'000'000;
    if (std::accumulate(ranges.begin(), ranges.end(), std::size_t{0},
                        [](std::size_t sum, const auto& own) { return sum + sizeOf(own); }) >
        kMostIncidences) {
        throw InputError(
            Message::tr("the candidates reach the demand's points more than 100 million times in "
                        "all; give fewer candidates, or the demand as a raster")
                .text());
    }
    std::vector<std::vector<std::uint32_t>> holders(points.points().size());
    for (std::uint32_t set = 0; set < disks.size(); ++set) {
        for (const auto [first, end] : ranges[set]) {
            std::ranges::for_each(std::span(holders).subspan(first, end - first),
                                  [set](auto& list) { list.push_back(set); });
        }
    }
    SetSystem::Builder builder(disks.size());
    for (std::size_t i = 0; i < holders.size(); ++i) {
        builder.add(std::exchange(holders[i], {}), points.points()[i].value);
    }
    return SetSystem(std::move(builder));
}

PointTree uncoveredPoints(const FlatScene& scene) {
    return leftBy(*pointsInRegion(scene), scene.disks());
}

double PointSearch::fractionUnder(const Sites& sites) {
    const std::vector<int> multiplicities = points_.multiplicities(disksOf(sites));
    double left = 0;
    for (std::size_t i = 0; i < multiplicities.size(); ++i) {
        left += multiplicities[i] == 0 ? points_.points()[i].value : 0;
    }
    return left > 0 ? std::clamp(1 - left / points_.total(), 0.0, 1 - 1e-9) : 1;
}

PointTree PointSearch::pointsFor(double radius, const Sites& others) const {
    PointTree left = others.empty() ? points_ : leftBy(points_, disksOf(others));
    constexpr std::size_t kProbes = 16;
    constexpr std::size_t kMostInDisk = 400;
    std::size_t held = 0;
    for (std::size_t i = 0; i < kProbes && !left.points().empty(); ++i) {
        held += sizeOf(
            left.rangesIn({left.points()[i * left.points().size() / kProbes].place, radius}));
    }
    if (held <= kProbes * kMostInDisk) {
        return left;
    }
    const double side = radius / 10 / (left.surface() == Surface::Earth ? 111 : 1);
    std::map<std::pair<double, double>, DemandPoint> squares;
    for (const auto& [place, value] : left.points()) {
        const double row = std::floor(place.y / side);
        const double narrowing =
            left.surface() == Surface::Earth ? std::cos(row * side * kRadiansPerDegree) : 1;
        DemandPoint& merged =
            squares
                .try_emplace({row, std::floor(narrowing * place.x / side)}, DemandPoint{place, 0})
                .first->second;
        merged.value += value;
        merged.place = merged.place + value / merged.value * (place - merged.place);
    }
    std::vector<DemandPoint> merged;
    std::ranges::transform(squares, std::back_inserter(merged),
                           [](const auto& entry) { return entry.second; });
    return {left.surface(), std::move(merged)};
}

std::vector<Disk> PointSearch::drawSites(const PointTree& points, const Sites& start, double radius,
                                         double work) {
    std::vector<Disk> disks = disksOf(start);
    const Surface surface = points.surface();
    const PointTree open = leftBy(points, disks);
    std::vector<double> sums;
    std::transform_inclusive_scan(open.points().begin(), open.points().end(),
                                  std::back_inserter(sums), std::plus(),
                                  [](const DemandPoint& point) { return point.value; });
    const auto anyOpen = [&] {
        return open
            .points()[static_cast<std::size_t>(
                std::ranges::lower_bound(sums, random_.uniform(0, sums.back())) - sums.begin())]
            .place;
    };
    const auto nearLayout = [&] {
        const Point centre =
            disks[static_cast<std::size_t>(random_.integer(0, static_cast<int>(start.size()) - 1))]
                .centre;
        return movedOn(
            surface, centre,
            randomPointIn(random_, Box::around({}, radius * random_.uniform(0.05, 0.9))));
    };
    const auto pairs = static_cast<double>(points.points().size() * points.points().size());
    const auto wanted = static_cast<std::size_t>(
        std::min(std::clamp(work / 3e4, 200.0 + 4.0 * static_cast<double>(start.size()), 60'000.0),
                 4 * pairs));
    for (std::size_t i = 0; i < wanted && !(sums.empty() && start.empty()); ++i) {
        Point centre = start.empty() || (i % 3 == 0 && !sums.empty()) ? anyOpen() : nearLayout();
        if (i % 2 == 0) {
            const std::optional<Point> first =
                i % 3 == 0 ? centre : anyPointIn(points, {centre, 1.2 * radius}, random_);
            const std::optional<Point> second =
                first ? anyPointIn(points, {*first, 2 * radius}, random_) : std::nullopt;
            centre = first && second ? centreThrough(*first, *second, radius, surface) : centre;
        }
        if (const std::optional<Point> inside = allowedNear(
                {centre, radius}, setting_.constraint.get(), setting_.candidates.get())) {
            disks.push_back({*inside, radius});
        }
    }
    return disks;
}

Sites PointSearch::grown(Sites sites, std::size_t count, double radius) {
    const PointTree points = pointsFor(radius, {});
    while (sites.size() < count) {
        const std::vector<Disk> disks =
            drawSites(points, sites, radius, 1e8 + 2e5 * static_cast<double>(count));
        const std::size_t before = sites.size();
        // Those that were given keep their order, since a choice ascends.
        sites = sitesOf(setsOver(points, disks, setting_.job).grown(firstSets(before), count),
                        disks, points.surface());
        if (sites.size() == before) {
            sites.resize(count, Site({setting_.fixed.region().front().outline.front(), radius},
                                     points.surface()));
        }
    }
    return sites;
}

Sites PointSearch::trimmed(const Sites& sites, std::size_t count, double goal) {
    const std::vector<Disk> disks = disksOf(sites);
    return sitesOf(setsOver(points_, disks, setting_.job)
                       .trimmed(firstSets(disks.size()), count, goal * points_.total()),
                   disks, points_.surface());
}

void PointSearch::begin(Sites sites, bool /*looksElsewhere*/) {
    best_.fraction = fractionUnder(sites);
    best_.sites = std::move(sites);
}

void PointSearch::setRadius(double radius) {
    begin(withRadius(best_.sites, radius, points_.surface()), false);
}

Sites PointSearch::improved(const Sites& own, const Sites& others, double work) {
    const double radius = own.front().disk.radius;
    const PointTree points = pointsFor(radius, others);
    const std::vector<Disk> disks = drawSites(points, own, radius, work);
    const SetSystem system = setsOver(points, disks, setting_.job);
    setUpWork_ += 300.0 * static_cast<double>(points_.points().size()) +
                  2000.0 * static_cast<double>(disks.size()) +
                  30.0 * static_cast<double>(system.incidences());
    Choice choice = firstSets(own.size());
    if (const Choice greedy = system.grown({}, own.size());
        system.weightOf(greedy) > system.weightOf(choice)) {
        choice = greedy;
    }
    anneal(system, choice,
           {work, HUGE_VAL, static_cast<std::uint64_t>(random_.integer(0, 1 << 30)), setting_.stop},
           setting_.job);
    return sitesOf(choice, disks, points.surface());
}

double PointSearch::run(const Plan& plan) {
    std::set<double, std::greater<>> radii;
    std::ranges::for_each(best_.sites, [&](const Site& site) { radii.insert(site.disk.radius); });
    const int rounds =
        static_cast<int>(std::clamp(std::ceil(5 * std::sqrt(plan.effort)), 1.0, 40.0));
    const auto isDone = [&] { return best_.fraction >= 1 || setting_.stop.stop_requested(); };
    int round = 0;
    for (; round < rounds && !isDone(); ++round) {
        // The sensors of one radius can change places with each other, and the rest stand still
        // meanwhile.
        for (auto radius = radii.begin(); radius != radii.end() && !isDone(); ++radius) {
            const auto isOwn = [&](const Site& site) { return site.disk.radius == *radius; };
            Sites own;
            Sites others;
            std::ranges::partition_copy(best_.sites, std::back_inserter(own),
                                        std::back_inserter(others), isOwn);
            own =
                improved(own, others,
                         plan.effort * kUsualPointWork / rounds * static_cast<double>(own.size()) /
                             static_cast<double>(best_.sites.size()));
            ScoredLayout trial = best_;
            for (auto next = own.begin(); Site & site : trial.sites) {
                site = isOwn(site) ? *next++ : site;
            }
            if (trial.fraction = fractionUnder(trial.sites); trial.fraction > best_.fraction) {
                best_ = std::move(trial);
                if (plan.improved) {
                    plan.improved(best_);
                }
            }
        }
        setting_.job.advance(plan.progress / rounds);
    }
    return plan.effort * round / rounds + std::exchange(setUpWork_, 0) / kUsualPointWork / 2;
}

} // namespace quadcover
