#pragma once

#include "core/planning/placement/placing.h"

namespace quadcover {

/// The scene's disks and the options' count of new ones, with those at `moving` placed so as to
/// cover the most. If there are `sites`, centres stand at those.
[[nodiscard]] std::vector<Disk> findMostCovering(const FlatScene& scene,
                                                 const PlacementOptions& options,
                                                 std::span<const std::size_t> moving,
                                                 const RunControl& control,
                                                 std::span<const Disk> sites = {});

} // namespace quadcover
