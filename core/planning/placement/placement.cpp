#include "core/planning/placement/placement.h"

#include "core/base/mix_bits.h"
#include "core/base/option_range.h"
#include "core/methods/registry.h"
#include "core/planning/placement/basin_hopping.h"
#include "core/planning/scatter.h"
#include "core/surface/scene_limits.h"

#include <algorithm>
#include <array>
#include <memory>
#include <numbers>
#include <set>
#include <vector>

namespace quadcover {
namespace {

/// Fixed, so that the result does not depend on the number of threads.
constexpr std::size_t kSearches = 4;
/// Of each search at an effort of 1, in the unit of SearchScratch::work.
constexpr double kUsualWork = 1.5e9;
/// The best layout is taken from the searches after each round.
constexpr double kWorkOfRound = 3e7;

/// The searches end this close to the goal, as a fraction of it. One last local search then goes on
/// to the rounding error.
constexpr double kSearchSlack = 1e-11;

Coverage exactCoverage(const FlatScene& scene, int threads, const RunControl& control = {}) {
    Job job(control, threads);
    return measureScene(scene, {}, job);
}

/// The positions in the placement's disks of those that the search moves.
std::vector<std::size_t> movingDisks(const FlatScene& scene, const PlacementOptions& options) {
    requireRange("count", options.count, 0, PlacementOptions::kMostSensors);
    requireRange("effort", options.effort, 1e-3, 1e3);
    const double largest =
        scene.surface() == Surface::Earth ? FlatScene::kLargestAddedRadiusKm : kLargestLength;
    if (options.count > 0) {
        requireRange(scene.surface() == Surface::Earth ? Message::tr("the radius in km").text()
                                                       : "radius",
                     options.radius, kSmallestLength, largest);
    }
    std::set<std::size_t> moving;
    for (const std::size_t index : options.movable) {
        requireRange(Message::tr("a movable sensor's position").text(), static_cast<double>(index),
                     0, static_cast<double>(scene.disks().size()) - 1);
        requireRange(
            scene.surface() == Surface::Earth
                ? Message::tr("the radius in km of sensor %1, which is to move,").with(index + 1)
                : Message::tr("the radius of sensor %1, which is to move,").with(index + 1),
            scene.disks()[index].radius, 0, largest);
        if (scene.disks()[index].radius > 0) {
            moving.insert(index);
        }
    }
    requireRange(Message::tr("the number of sensors to move").text(),
                 static_cast<double>(moving.size()), 0, PlacementOptions::kMostSensors);
    for (int i = 0; i < options.count; ++i) {
        moving.insert(scene.disks().size() + static_cast<std::size_t>(i));
    }
    return {moving.begin(), moving.end()};
}

class PlacementSearch {
public:
    PlacementSearch(const FlatScene& scene, const PlacementOptions& options,
                    std::vector<std::size_t> moving, const RunControl& control)
        : scene_(scene), options_(options), moving_(std::move(moving)),
          job_(control, options.threads),
          constraint_(options.keepsInside
                          ? std::make_unique<RegionConstraint>(scene.surface(), scene.region())
                          : nullptr),
          uncovered_(fixedScene(), largestRadius(), job_),
          problem_{uncovered_, constraint_.get(), control.stop} {}

    std::vector<Disk> run() {
        const Sites given = givenStart();
        consider({given, 0});
        // A start that covers all may be a pile, which the quadtree measures far faster.
        if (const Coverage start = exactCoverage(scene_.withDisks(bestDisks()), options_.threads);
            isFullyCovered(start.coveredArea(), start.regionArea, scene_.surface())) {
            return bestDisks();
        }
        SearchScratch scratch;
        best_.area = uncovered_.areaUnder(given, {}, scratch);
        if (best_.area < goal()) {
            search(given);
        }
        if (best_.area < goal(kNegligibleArea) && !problem_.stop.stop_requested()) {
            Sites sites = best_.sites;
            const double area = localSearch(
                sites,
                {sites.size(), kWholeRange, kFinestTolerance, options_.effort * kUsualWork / 3},
                problem_, scratch);
            consider({std::move(sites), area});
        }
        return bestDisks();
    }

private:
    [[nodiscard]] Disk givenDisk(std::size_t index) const {
        return index < scene_.disks().size() ? scene_.disks()[index] : Disk{{}, options_.radius};
    }

    [[nodiscard]] double largestRadius() const {
        return givenDisk(std::ranges::max(moving_, {},
                                          [this](std::size_t i) { return givenDisk(i).radius; }))
            .radius;
    }

    [[nodiscard]] FlatScene fixedScene() const {
        std::vector<Disk> fixed = scene_.disks();
        for (const std::size_t index : moving_) {
            if (index < fixed.size()) {
                fixed[index].radius = 0;
            }
        }
        return scene_.withDisks(std::move(fixed));
    }

    /// Nothing can cover more than the uncovered region, or than the disks' own areas.
    [[nodiscard]] double goal(double slack = kSearchSlack) const {
        double disks = 0;
        for (const std::size_t index : moving_) {
            disks += std::numbers::pi * std::pow(givenDisk(index).radius, 2);
        }
        return (1 - slack) * std::min(disks, uncovered_.area());
    }

    /// The movable sensors where they are, and the new ones at random uncovered places.
    [[nodiscard]] Sites givenStart() const {
        Random random(options_.seed);
        const bool needsSpares = constraint_ || uncovered_.area() <= 0;
        const std::vector<Point> inside =
            scatter(scene_.surface(), scene_.region(), Pattern::Random,
                    needsSpares ? static_cast<int>(moving_.size()) : 0, options_.seed);
        Sites sites;
        for (const std::size_t index : moving_) {
            const Point spare = sites.size() < inside.size()
                                    ? inside[sites.size()]
                                    : scene_.region().front().outline.front();
            Disk disk = givenDisk(index);
            if (index >= scene_.disks().size()) {
                disk.centre = uncovered_.area() > 0 ? uncovered_.randomPlace(random) : spare;
            }
            disk.centre =
                constraint_ ? constraint_->nearestInside(disk.centre).value_or(spare) : disk.centre;
            sites.emplace_back(disk, scene_.surface());
        }
        return sites;
    }

    /// Many sites seldom find a lattice by themselves, and in an open region nothing beats it.
    [[nodiscard]] Sites latticeStart(Sites sites, Pattern pattern) const {
        const std::vector<Point> centres =
            scatter(scene_.surface(), scene_.region(), pattern, static_cast<int>(sites.size()), 0);
        for (std::size_t i = 0; i < centres.size(); ++i) {
            sites[i] = Site({centres[i], sites[i].disk.radius}, scene_.surface());
        }
        return sites;
    }

    void search(const Sites& given) {
        const std::array<Sites, kSearches> starts{given, latticeStart(given, Pattern::Hexagonal),
                                                  latticeStart(given, Pattern::Square), given};
        std::vector<BasinHopping> searches;
        searches.reserve(kSearches);
        for (const Sites& start : starts) {
            searches.emplace_back(problem_, start, searches.size() + 1 < kSearches,
                                  mixBits(options_.seed + mixBits(searches.size())));
        }
        const double work = options_.effort * kUsualWork;
        const int rounds = static_cast<int>(std::ceil(work / kWorkOfRound));
        const double enough = goal();
        for (int round = 1;
             round <= rounds && best_.area < enough && !problem_.stop.stop_requested(); ++round) {
            job_.forEach(kSearches, [&](std::size_t i) {
                searches[i].run(work * round / rounds, work / 3, enough);
            });
            for (const BasinHopping& search : searches) {
                consider(search.best());
            }
            // Towards the end, the work goes to the most promising layout.
            if (round == rounds / 2 || round == 3 * rounds / 4) {
                std::ranges::min_element(searches, {}, [](const BasinHopping& search) {
                    return search.best().area;
                })->adopt(best_);
            }
            job_.advance(0.95 / rounds);
        }
    }

    void consider(const Layout& layout) {
        if (layout.area > best_.area) {
            best_ = layout;
            if (options_.improved) {
                options_.improved(bestDisks());
            }
        }
    }

    [[nodiscard]] std::vector<Disk> bestDisks() const {
        std::vector<Disk> disks = scene_.disks();
        disks.resize(disks.size() + static_cast<std::size_t>(options_.count));
        for (std::size_t i = 0; i < moving_.size(); ++i) {
            disks[moving_[i]] = best_.sites[i].disk;
        }
        return disks;
    }

    const FlatScene& scene_;
    const PlacementOptions& options_;
    std::vector<std::size_t> moving_;
    Job job_;
    /// Null where centres may go anywhere.
    std::unique_ptr<const RegionConstraint> constraint_;
    UncoveredRegion uncovered_;
    PlacementProblem problem_;
    Layout best_;
};

} // namespace

Placement searchPlacement(const FlatScene& scene, const PlacementOptions& options,
                          const RunControl& control) {
    std::vector<std::size_t> moving = movingDisks(scene, options);

    Placement placement{scene.disks(), exactCoverage(scene, options.threads, {control.stop})};
    if (placement.before.regionArea <= 0) {
        throw InputError(Message::tr("the region is empty; sensors need ground to cover").text());
    }
    if (!moving.empty()) {
        placement.disks = PlacementSearch(scene, options, std::move(moving), control).run();
    }
    placement.after = exactCoverage(scene.withDisks(placement.disks), options.threads);
    if (control.progress) {
        control.progress(1);
    }
    return placement;
}

} // namespace quadcover
