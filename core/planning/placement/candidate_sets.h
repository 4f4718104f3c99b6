#pragma once

#include "core/planning/selection/set_system.h"
#include "core/surface/flat_scene.h"

#include <optional>

namespace quadcover {

/// A choice among sites as a maximal covering problem. Its elements are the demand's points or else
/// the atoms: the parts of the region that the same sites cover and the scene's sensors do not,
/// each with its exact area or demand.
struct CandidateSets {
    /// Throws InputError or Cancelled.
    CandidateSets(const FlatScene& scene, std::span<const Disk> sites, Job& job);

    SetSystem sets;
    /// Only where the atoms would be too many. Small squares then stand for them, and in `sets` a
    /// site holds those whose middles it covers. Here it holds all that it touches, so that a bound
    /// on this holds for the truth.
    std::optional<SetSystem> generous;

private:
    explicit CandidateSets(std::pair<SetSystem, std::optional<SetSystem>> both)
        : sets(std::move(both.first)), generous(std::move(both.second)) {}
};

} // namespace quadcover
