#pragma once

// Areas on WGS 84 from GeographicLib alone, with no chart and none of the product's geometry.

#include "core/geometry/box.h"
#include "quadcover/scene.h"

namespace quadcover::test {

/// The area between two meridians and two parallels, in km².
[[nodiscard]] double quadrangleArea(const Box& box);

/// The covered area of such a quadrangle, summed over thin bands of latitude. Good to 2e-7.
[[nodiscard]] double coveredAlongParallels(const Box& box, const std::vector<Disk>& disks);

} // namespace quadcover::test
