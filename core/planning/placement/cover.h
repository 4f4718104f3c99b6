#pragma once

#include "core/planning/placement/placing.h"

namespace quadcover {

struct CoverLimits {
    /// If there are any, centres stand at these.
    std::span<const Disk> sites{};
    /// It gives up where the plain cover of everything has more sensors. A search takes about a
    /// tenth off that.
    std::size_t mostAtFirst = PlacementOptions::kMostSensors * 9 / 8;
};

struct FoundCover {
    /// None where it gave up.
    std::vector<Disk> added{};
    /// As in Placement.
    std::optional<double> farthest{};
};

/// Equal sensors that take `scene`, which falls short of it, to the target: as many as the options'
/// count with the least radius, or else the fewest.
[[nodiscard]] FoundCover findCover(const FlatScene& scene, const PlacementOptions& options,
                                   double target, const RunControl& control,
                                   const CoverLimits& limits = {});

} // namespace quadcover
