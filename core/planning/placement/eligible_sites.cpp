#include "core/planning/placement/eligible_sites.h"

#include "core/base/message.h"
#include "core/planning/placement/place_index.h"
#include "core/planning/placement/region_constraint.h"
#include "core/surface/scene_limits.h"

#include <set>

namespace quadcover {

Eligible::Eligible(const FlatScene& scene, const PlacementOptions& options, double radius) {
    checkDisks(options.candidates, scene.surface());
    const std::unique_ptr<const RegionConstraint> region =
        options.keepsInside ? std::make_unique<RegionConstraint>(scene.surface(), scene.region())
                            : nullptr;
    for (std::size_t i = 0; i < options.candidates.size(); ++i) {
        const auto& [centre, own] = options.candidates[i];
        if (!region || region->contains(centre)) {
            const double given = own > 0 ? own : options.radius;
            disks.push_back({centre, radius > 0 ? radius : given});
            checkAddedRadius(disks.back().radius, scene.surface());
            positions.push_back(i);
        }
    }
    if (static_cast<std::size_t>(std::max(options.count, 1)) > disks.size()) {
        throw InputError(
            (options.keepsInside
                 ? Message::tr("only %1 of the candidates lie inside the region; ask for no "
                               "more than that")
                 : Message::tr("there are only %1 candidates; ask for no more than that"))
                .with(disks.size()));
    }
}

std::vector<Disk> Eligible::disksOf(const Choice& choice) const {
    std::vector<Disk> chosen;
    std::ranges::transform(choice, std::back_inserter(chosen),
                           [this](std::uint32_t i) { return disks[i]; });
    return chosen;
}

std::vector<std::size_t> Eligible::positionsOf(const Choice& choice) const {
    std::vector<std::size_t> chosen;
    std::ranges::transform(choice, std::back_inserter(chosen),
                           [this](std::uint32_t i) { return positions[i]; });
    return chosen;
}

Choice Eligible::choiceAt(std::span<const Disk> added) const {
    std::set<std::pair<double, double>> centres;
    for (const Disk& disk : added) {
        centres.emplace(disk.centre.x, disk.centre.y);
    }
    Choice choice;
    for (std::uint32_t i = 0; i < disks.size(); ++i) {
        if (centres.erase({disks[i].centre.x, disks[i].centre.y}) > 0) {
            choice.push_back(i);
        }
    }
    return choice;
}

Choice Eligible::neededOf(const Choice& choice, const FlatScene& scene, int threads) const {
    Choice needed;
    for (const std::size_t i : neededAmong(disksOf(choice), scene, threads)) {
        needed.push_back(choice[i]);
    }
    return needed;
}

double Eligible::commonRadius() const {
    return std::ranges::adjacent_find(disks, std::not_equal_to(), &Disk::radius) == disks.end()
               ? disks.front().radius
               : 0;
}

bool Eligible::areDenseAt(double radius, Surface surface) const {
    // They then stand about a quarter of a radius apart.
    constexpr std::size_t kManyInDisk = 50;
    constexpr std::size_t kProbes = 32;
    std::vector<Point> centres;
    std::ranges::transform(disks, std::back_inserter(centres), &Disk::centre);
    const PlaceIndex index(surface, centres);
    std::size_t held = 0;
    for (std::size_t i = 0; i < kProbes; ++i) {
        index.forEachIn({centres[i * centres.size() / kProbes], radius},
                        [&](std::uint32_t) { ++held; });
    }
    return held >= kProbes * kManyInDisk;
}

void Eligible::fillIn(Choice choice, const FlatScene& scene, Placement& placement) const {
    std::ranges::sort(choice);
    placement.disks = disksWith(scene, disksOf(choice));
    placement.count = static_cast<int>(choice.size());
    placement.chosen = positionsOf(choice);
    placement.radius = commonRadius();
}

} // namespace quadcover
