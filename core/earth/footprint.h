#pragma once

#include "core/earth/sphere.h"
#include "core/geometry/rings.h"

#include <optional>
#include <span>

namespace quadcover {

/// A cap that holds rings given in longitude and latitude, with all that they enclose.
[[nodiscard]] Cap boundingCap(std::span<const RingView> rings);

/// The centre of a chart that shows `footprint` without great distortion and has its antipode
/// outside all of `caps`. None where the footprint is too large or no such place was found.
[[nodiscard]] std::optional<Vector3> chooseChartCentre(const Cap& footprint,
                                                       std::span<const Cap> caps);

} // namespace quadcover
