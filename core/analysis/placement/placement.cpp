#include "core/analysis/placement/explorer.h"
#include "core/analysis/scatter.h"
#include "core/geometry/mix_bits.h"
#include "core/option_range.h"
#include "core/planning.h"
#include "core/sheets.h"

#include <algorithm>
#include <array>
#include <memory>
#include <numbers>
#include <set>
#include <vector>

namespace quadcover {
namespace {

/// Fixed, so that the result does not depend on the number of threads.
constexpr std::size_t kExplorers = 4;
/// Of each explorer at an effort of 1, in Workshop's unit.
constexpr double kUsualWork = 1.5e9;
/// The explorers compare notes after each round.
constexpr double kWorkOfRound = 3e7;

/// The positions in the placement's disks of those that the search moves.
std::vector<std::size_t> movingDisks(const Scene& scene, const PlacementOptions& options) {
    requireRange("count", options.count, 0, PlacementOptions::kMostSensors);
    requireRange("effort", options.effort, 1e-3, 1e3);
    const double largest = scene.surface == Surface::Earth ? SheetMaker::kMostRoomKm : 1e150;
    if (options.count > 0) {
        requireRange(scene.surface == Surface::Earth ? Message::tr("the radius in km").text()
                                                     : "radius",
                     options.radius, 1e-150, largest);
    }
    std::set<std::size_t> moving;
    for (const std::size_t index : options.movable) {
        requireRange(Message::tr("a movable sensor's position").text(), static_cast<double>(index),
                     0, static_cast<double>(scene.disks.size()) - 1);
        requireRange(
            scene.surface == Surface::Earth
                ? Message::tr("the radius in km of sensor %1, which is to move,").with(index + 1)
                : Message::tr("the radius of sensor %1, which is to move,").with(index + 1),
            scene.disks[index].radius, 0, largest);
        if (scene.disks[index].radius > 0) {
            moving.insert(index);
        }
    }
    requireRange(Message::tr("the number of sensors to move").text(),
                 static_cast<double>(moving.size()), 0, PlacementOptions::kMostSensors);
    for (int i = 0; i < options.count; ++i) {
        moving.insert(scene.disks.size() + static_cast<std::size_t>(i));
    }
    return {moving.begin(), moving.end()};
}

class PlacementSearch {
public:
    PlacementSearch(const Scene& scene, const PlacementOptions& options,
                    std::vector<std::size_t> moving, const RunControl& control)
        : scene_(scene), options_(options), moving_(std::move(moving)),
          job_(control, options.threads),
          fence_(options.keepsInside ? std::make_unique<Fence>(scene.surface, scene.region)
                                     : nullptr),
          ground_(fixedScene(), largestRadius(), job_),
          terrain_{ground_, fence_.get(), control.stop} {}

    std::vector<Disk> run() {
        const Sites given = givenStart();
        consider({given, 0});
        // A start that covers all may be a pile, which the quadtree measures far faster.
        if (computeCoverage({scene_.surface, scene_.region, bestDisks()},
                            {.threads = options_.threads})
                .coveredFraction() >= 1 - 1e-15) {
            return bestDisks();
        }
        Workshop workshop;
        best_.area = ground_.areaUnder(given, {}, workshop);
        if (best_.area < goal()) {
            search(given);
        }
        if (best_.area < goal(1e-14) && !terrain_.stop.stop_requested()) {
            Sites sites = best_.sites;
            const double area =
                climb(sites, {sites.size(), 4, 1e-15, options_.effort * kUsualWork / 3}, terrain_,
                      workshop);
            consider({std::move(sites), area});
        }
        return bestDisks();
    }

private:
    [[nodiscard]] Disk givenDisk(std::size_t index) const {
        return index < scene_.disks.size() ? scene_.disks[index] : Disk{{}, options_.radius};
    }

    [[nodiscard]] double largestRadius() const {
        return givenDisk(std::ranges::max(moving_, {},
                                          [this](std::size_t i) { return givenDisk(i).radius; }))
            .radius;
    }

    [[nodiscard]] Scene fixedScene() const {
        Scene fixed = scene_;
        for (const std::size_t index : moving_) {
            if (index < fixed.disks.size()) {
                fixed.disks[index].radius = 0;
            }
        }
        return fixed;
    }

    /// Nothing can cover more than all the ground, or than the disks' own areas.
    [[nodiscard]] double goal(double slack = 1e-11) const {
        double disks = 0;
        for (const std::size_t index : moving_) {
            disks += std::numbers::pi * std::pow(givenDisk(index).radius, 2);
        }
        return (1 - slack) * std::min(disks, ground_.area());
    }

    /// The movable sensors where they are, and the new ones at random on free ground.
    [[nodiscard]] Sites givenStart() const {
        Random random(options_.seed);
        const bool needsSpares = fence_ || ground_.area() <= 0;
        const std::vector<Point> inside =
            scatter(scene_.surface, scene_.region, Pattern::Random,
                    needsSpares ? static_cast<int>(moving_.size()) : 0, options_.seed);
        Sites sites;
        for (const std::size_t index : moving_) {
            const Point spare = sites.size() < inside.size()
                                    ? inside[sites.size()]
                                    : scene_.region.front().outline.front();
            Disk disk = givenDisk(index);
            if (index >= scene_.disks.size()) {
                disk.centre = ground_.area() > 0 ? ground_.randomPlace(random) : spare;
            }
            disk.centre = fence_ ? fence_->admit(disk.centre).value_or(spare) : disk.centre;
            sites.emplace_back(disk, scene_.surface);
        }
        return sites;
    }

    /// Many sites seldom find a lattice by themselves, and on open ground nothing beats it.
    [[nodiscard]] Sites latticeStart(Sites sites, Pattern pattern) const {
        const std::vector<Point> centres =
            scatter(scene_.surface, scene_.region, pattern, static_cast<int>(sites.size()), 0);
        for (std::size_t i = 0; i < centres.size(); ++i) {
            sites[i] = Site({centres[i], sites[i].disk.radius}, scene_.surface);
        }
        return sites;
    }

    void search(const Sites& given) {
        const std::array<Sites, kExplorers> starts{given, latticeStart(given, Pattern::Hexagonal),
                                                   latticeStart(given, Pattern::Square), given};
        std::vector<Explorer> explorers;
        explorers.reserve(kExplorers);
        for (const Sites& start : starts) {
            explorers.emplace_back(terrain_, start, explorers.size() + 1 < kExplorers,
                                   mixBits(options_.seed + mixBits(explorers.size())));
        }
        const double work = options_.effort * kUsualWork;
        const int rounds = static_cast<int>(std::ceil(work / kWorkOfRound));
        const double enough = goal();
        for (int round = 1;
             round <= rounds && best_.area < enough && !terrain_.stop.stop_requested(); ++round) {
            job_.forEach(kExplorers, [&](std::size_t i) {
                explorers[i].explore(work * round / rounds, work / 3, enough);
            });
            for (const Explorer& explorer : explorers) {
                consider(explorer.best());
            }
            // Towards the end, the work goes to the most promising arrangement.
            if (round == rounds / 2 || round == 3 * rounds / 4) {
                std::ranges::min_element(explorers, {}, [](const Explorer& explorer) {
                    return explorer.best().area;
                })->adopt(best_);
            }
            job_.advance(0.95 / rounds);
        }
    }

    void consider(const Arrangement& arrangement) {
        if (arrangement.area > best_.area) {
            best_ = arrangement;
            if (options_.improved) {
                options_.improved(bestDisks());
            }
        }
    }

    [[nodiscard]] std::vector<Disk> bestDisks() const {
        std::vector<Disk> disks = scene_.disks;
        disks.resize(disks.size() + static_cast<std::size_t>(options_.count));
        for (std::size_t i = 0; i < moving_.size(); ++i) {
            disks[moving_[i]] = best_.sites[i].disk;
        }
        return disks;
    }

    const Scene& scene_;
    const PlacementOptions& options_;
    std::vector<std::size_t> moving_;
    Job job_;
    /// Null where centres may go anywhere.
    std::unique_ptr<const Fence> fence_;
    FreeGround ground_;
    Terrain terrain_;
    Arrangement best_;
};

} // namespace

Placement placeSensors(const Scene& scene, const PlacementOptions& options,
                       const RunControl& control) {
    std::vector<std::size_t> moving = movingDisks(scene, options);
    const Options exact{.threads = options.threads};
    Placement placement{scene.disks, computeCoverage(scene, exact, {control.stop})};
    if (placement.before.regionArea <= 0) {
        throw InputError(Message::tr("the region is empty; sensors need ground to cover").text());
    }
    if (!moving.empty()) {
        placement.disks = PlacementSearch(scene, options, std::move(moving), control).run();
    }
    placement.after = computeCoverage({scene.surface, scene.region, placement.disks}, exact);
    if (control.progress) {
        control.progress(1);
    }
    return placement;
}

} // namespace quadcover
