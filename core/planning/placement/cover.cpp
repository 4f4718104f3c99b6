#include "core/planning/placement/cover.h"

#include "core/planning/gaps.h"
#include "core/planning/placement/full_cover.h"
#include "core/planning/placement/partial_cover.h"
#include "core/surface/distance.h"

namespace quadcover {

namespace {

/// The area for each disk of radius 1 in a hexagonal cover. No large region does with fewer.
constexpr double kHexagonArea = 1.5 * std::numbers::sqrt3;

/// No point of the region is farther than this from any other.
double spanOf(const FlatScene& scene) {
    double farthest = 0;
    for (const Polygon& part : scene.region()) {
        for (std::size_t i = 0; i < part.outline.size(); i += 1 + part.outline.size() / 64) {
            farthest = std::max(farthest,
                                distanceOn(scene.surface(), scene.region().front().outline.front(),
                                           part.outline[i]));
        }
    }
    return std::min(2.2 * farthest, largestAddedRadius(scene.surface()));
}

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

} // namespace

FoundCover findCover(const FlatScene& scene, const PlacementOptions& options, double target,
                     const RunControl& control, const CoverLimits& limits) {
    const Coverage before = exactCoverage(scene, options.threads);
    const double open = before.regionArea - before.coveredArea();
    // Of what the scene leaves, with a margin for the search's own measure.
    const double goal = std::min(1.0, (target * wholeOf(before) - coveredOf(before)) /
                                          (wholeOf(before) - coveredOf(before)) * (1 + 1e-7));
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
    CoverRecord record(setting, options, target);
    if (target < 1) {
        if (count > 0) {
            findLeastRadiusForPart(setting, count, usual, largest, goal, record);
        } else {
            findFewestForPart(setting, usual, goal, record);
        }
        return {disksOf(record.best().sites)};
    }
    auto ground = std::make_unique<Ground>(setting, usual, largest);
    if (count > 0) {
        record.offerRadius(ground->plainCover(count));
    } else {
        offerPlainCover(*ground, usual, limits.mostAtFirst, setting, record);
    }
    const Covering& best = record.best();
    // The ground suits the radius that was guessed, and the true one may be far less. The land with
    // a demand is then outlined more finely, and the earth needs fewer sheets.
    const bool hasOutline = scene.demand() && !ground->hasPoints();
    for (double guess = usual, widest = largest;
         (hasOutline && best.radius < guess / 4) ||
         (ground->problem().uncovered.parts().size() > 1 && best.radius < widest / 1.5);) {
        guess = best.radius;
        widest = 1.2 * best.radius;
        ground = std::make_unique<Ground>(setting, guess, widest);
        record.offerRadius(ground->plainCover(count));
    }
    if (best.sites.empty()) {
        return {};
    }
    if (count > 0) {
        lowerRadiusOfCover(*ground, setting, record, count);
    } else {
        lowerCountOfCover(*ground, setting, record);
    }
    if (double work = 0; !scene.demand()) {
        return {disksOf(best.sites),
                std::min(ground->farthest().greatestDistance(best.sites, work), best.radius)};
    }
    return {disksOf(best.sites)};
}

} // namespace quadcover
