#pragma once

#include "core/planning/placement/placing.h"
#include "core/planning/selection/set_system.h"

namespace quadcover {

/// The candidates that may be chosen.
struct Eligible {
    /// With a `radius` above zero, all get that one. Throws InputError if they are too few.
    Eligible(const FlatScene& scene, const PlacementOptions& options, double radius = 0);

    [[nodiscard]] std::vector<Disk> disksOf(const Choice& choice) const;
    /// Among the options' candidates.
    [[nodiscard]] std::vector<std::size_t> positionsOf(const Choice& choice) const;
    /// For each of `added`, a site with that centre and no less a radius.
    [[nodiscard]] Choice choiceAt(std::span<const Disk> added) const;
    /// Without those that `scene` and the others make redundant.
    [[nodiscard]] Choice neededOf(const Choice& choice, const FlatScene& scene, int threads) const;

    /// Zero unless all have the same.
    [[nodiscard]] double commonRadius() const;
    /// The larger sites, all cut down to the least of their radii. It takes as many as make the
    /// best of that radius and of their nearness to one another.
    [[nodiscard]] std::vector<Disk> equalSites(Surface surface) const;

    void fillIn(Choice choice, const FlatScene& scene, Placement& placement) const;

    std::vector<Disk> disks;
    std::vector<std::size_t> positions;
};

/// Whether one of these equal disks holds so many centres that they allow nearly any layout.
[[nodiscard]] bool areDense(std::span<const Disk> sites, Surface surface);

} // namespace quadcover
