#include "core/planning/placement/cover.h"

#include "core/demand/demand_coverage.h"
#include "core/planning/gaps.h"
#include "core/planning/placement/full_cover.h"
#include "core/planning/placement/partial_cover.h"

namespace quadcover {

namespace {

/// The area for each disk of radius 1 in a hexagonal cover. No large region does with fewer.
constexpr double kHexagonArea = 1.5 * std::numbers::sqrt3;

/// The searches see the old sensors' arcs as fine polygons, which can hide a sliver of a gap.
Sites withSitesInGaps(Sites sites, double radius, SearchSetting& setting) {
    const FlatScene& scene = setting.fixed;
    for (const Gap& gap :
         traceGaps(scene.withDisks(disksWith(scene, disksOf(sites))), setting.job).gaps) {
        if (!scene.demand() || gap.demand > 0) {
            const std::optional<Point> centre = allowedNear(
                {gap.place, radius}, setting.constraint.get(), setting.candidates.get());
            sites.push_back(Site({centre.value_or(gap.place), radius}, scene.surface()));
        }
    }
    return sites;
}

void offerPlainCover(const Ground& ground, double radius, std::size_t most, SearchSetting& setting,
                     CoverRecord& record) {
    std::optional<Sites> sites = ground.plainCover(radius, most);
    constexpr int kMostRounds = 8;
    for (int round = 0;
         round < kMostRounds && sites && sites->size() <= most && !record.offerCount(*sites);
         ++round) {
        sites = withSitesInGaps(std::move(*sites), radius, setting);
    }
}

/// Offers the record a plain cover, of `count` sites unless that is zero, and returns its ground.
std::unique_ptr<Ground> startFullCover(SearchSetting& setting, std::size_t count, double radius,
                                       double largest, std::size_t most, CoverRecord& record) {
    auto ground = std::make_unique<Ground>(setting, radius, largest);
    if (count == 0) {
        offerPlainCover(*ground, radius, most, setting, record);
        return ground;
    }
    record.offerRadius(ground->plainCover(count));
    // The ground suits the radius that was guessed, and the true one may be far less. The land with
    // a demand is then outlined more finely, and the earth needs fewer sheets.
    const bool hasOutline = setting.fixed.demand() && !ground->hasPoints();
    const Covering& best = record.best();
    while ((hasOutline && best.radius < radius / 4) ||
           (ground->problem().uncovered.parts().size() > 1 && best.radius < largest / 1.5)) {
        radius = best.radius;
        largest = 1.2 * best.radius;
        ground = std::make_unique<Ground>(setting, radius, largest);
        record.offerRadius(ground->plainCover(count));
    }
    return ground;
}

/// The search for a part of the points, put to all of them, if it does with fewer than `known`.
std::vector<Disk> fewerByPairs(std::vector<Disk> known, SearchSetting& setting,
                               const PlacementOptions& options) {
    PlacementOptions quieter = options;
    quieter.improved = [&](const std::vector<Disk>& disks) {
        if (options.improved && disks.size() < setting.fixed.disks().size() + known.size()) {
            options.improved(disks);
        }
    };
    CoverRecord record(setting, quieter, 1, 0.5);
    findFewestForPart(setting, options.radius, 1 - 1e-14, record);
    const Sites& found = record.best().sites;
    return !found.empty() && found.size() < known.size() ? disksOf(found) : known;
}

} // namespace

FoundCover findCover(const FlatScene& scene, const PlacementOptions& options, double target,
                     const RunControl& control, const CoverLimits& limits) {
    const Coverage before = exactCoverage(scene, options.threads);
    const double open = before.regionArea - before.coveredArea();
    // Of what the scene leaves. A search counts points exactly, and needs a margin for the rest.
    const double margin = hasPointDemand(scene) ? -1e-14 : 1e-7;
    const double goal = std::min(1.0, (target * wholeOf(before) - coveredOf(before)) /
                                          (wholeOf(before) - coveredOf(before)) * (1 + margin));
    const auto count = static_cast<std::size_t>(options.count);
    if (count == 0 && !scene.demand() &&
        open * goal > std::numbers::pi * std::pow(options.radius, 2) *
                          static_cast<double>(limits.mostAtFirst)) {
        return {};
    }
    const double largest = count > 0 ? spanOf(scene) : options.radius;
    const double usual =
        count > 0 ? std::min(largest, std::sqrt(open * goal / (kHexagonArea * options.count)))
                  : options.radius;
    SearchSetting setting(scene, options, control, limits.sites);
    // With so few points, a choice among the disks through two of them often does better.
    constexpr std::size_t kFewPoints = 2000;
    const bool triesPairs = target == 1 && count == 0 && limits.sites.empty() &&
                            hasPointDemand(scene) &&
                            pointsInRegion(scene)->points().size() <= kFewPoints;
    CoverRecord record(setting, options, target, triesPairs ? 0.5 : 1);
    if (target < 1) {
        if (count > 0) {
            findLeastRadiusForPart(setting, count, usual, largest, goal, record);
        } else {
            findFewestForPart(setting, usual, goal, record);
        }
        return {disksOf(record.best().sites)};
    }
    const std::unique_ptr<Ground> ground =
        startFullCover(setting, count, usual, largest, limits.mostAtFirst, record);
    const Covering& best = record.best();
    if (best.sites.empty()) {
        return {};
    }
    if (count > 0) {
        lowerRadiusOfCover(*ground, setting, record, count);
    } else {
        lowerCountOfCover(*ground, setting, record);
    }
    if (triesPairs) {
        return {fewerByPairs(disksOf(best.sites), setting, options)};
    }
    if (double work = 0; !scene.demand()) {
        return {disksOf(best.sites),
                std::min(ground->farthest().greatestDistance(best.sites, work), best.radius)};
    }
    return {disksOf(best.sites)};
}

} // namespace quadcover
