#pragma once

#include "core/geometry/rings.h"
#include "core/surface/earth/sphere.h"

#include <optional>
#include <span>

namespace quadcover {

/// Rounded to 7 mm. For the centre of a boundingCap, toSphere leads back exactly.
[[nodiscard]] Point roundedLonLat(Vector3 position);

/// A cap that holds rings given in longitude and latitude, with all that they enclose.
[[nodiscard]] Cap boundingCap(std::span<const RingView> rings);

/// A chart has north up on its central meridian alone. Where the one around `footprint` would tilt
/// the largest of the rings, as Alaska and Hawaii tilt the other states, this is a centre that does
/// not. It is rounded as that of a boundingCap is.
[[nodiscard]] std::optional<Vector3> northUpCentre(std::span<const RingView> rings,
                                                   const Cap& footprint);

/// The centre of a chart that shows `footprint` without great distortion and has its antipode
/// outside all of `caps`. None where the footprint is too large or no such place was found.
[[nodiscard]] std::optional<Vector3> chooseChartCentre(const Cap& footprint,
                                                       std::span<const Cap> caps,
                                                       const std::optional<Vector3>& preferred);

} // namespace quadcover
