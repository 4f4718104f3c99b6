#include "core/planning/placement/eligible_sites.h"

#include "core/base/message.h"
#include "core/planning/placement/place_index.h"
#include "core/planning/placement/region_constraint.h"
#include "core/surface/scene_limits.h"

#include <map>

namespace quadcover {

namespace {

/// How many of the centres one of the disks holds, on average.
double centresInDisk(std::span<const Disk> sites, Surface surface) {
    constexpr std::size_t kProbes = 32;
    std::vector<Point> centres;
    std::ranges::transform(sites, std::back_inserter(centres), &Disk::centre);
    const PlaceIndex index(surface, std::move(centres));
    double held = 0;
    for (std::size_t i = 0; i < kProbes; ++i) {
        index.forEachIn(sites[i * sites.size() / kProbes], [&](std::uint32_t) { ++held; });
    }
    return held / kProbes;
}

} // namespace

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
    std::map<std::pair<double, double>, double> radii;
    for (const auto& [centre, radius] : added) {
        radii[{centre.x, centre.y}] = radius;
    }
    Choice choice;
    for (std::uint32_t i = 0; i < disks.size(); ++i) {
        if (const auto same = radii.find({disks[i].centre.x, disks[i].centre.y});
            same != radii.end() && disks[i].radius >= same->second) {
            radii.erase(same);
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

std::vector<Disk> Eligible::equalSites(Surface surface) const {
    std::vector<Disk> sites = disks;
    std::ranges::stable_sort(sites, std::greater(), &Disk::radius);
    std::pair<double, std::vector<Disk>> best(-HUGE_VAL, {});
    for (std::size_t count = sites.size(); count > 0; count /= 2) {
        std::vector<Disk> equal(sites.begin(), sites.begin() + static_cast<std::ptrdiff_t>(count));
        const double radius = equal.back().radius;
        std::ranges::for_each(equal, [radius](Disk& disk) { disk.radius = radius; });
        // Rounding a layout to them costs about half of their spacing.
        const double useful =
            radius * (1 - std::sqrt(std::numbers::pi / centresInDisk(equal, surface)) / 2);
        if (useful > best.first &&
            radius > (best.second.empty() ? 0 : best.second.front().radius)) {
            best = {useful, std::move(equal)};
        }
    }
    return best.second;
}

bool areDense(std::span<const Disk> sites, Surface surface) {
    // They then stand about a quarter of a radius apart.
    constexpr double kManyInDisk = 50;
    return centresInDisk(sites, surface) >= kManyInDisk;
}

void Eligible::fillIn(Choice choice, const FlatScene& scene, Placement& placement) const {
    std::ranges::sort(choice);
    placement.disks = disksWith(scene, disksOf(choice));
    placement.count = static_cast<int>(choice.size());
    placement.chosen = positionsOf(choice);
    placement.radius = commonRadius();
}

} // namespace quadcover
