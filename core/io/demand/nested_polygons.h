#pragma once

#include "core/io/source/reading.h"
#include "quadcover/scene.h"

#include <span>

namespace quadcover {

/// A polygon that repeats another or lies inside it, by their positions.
struct Nesting {
    std::size_t inner = 0;
    std::size_t outer = 0;
};

/// One for each polygon that does. Slivers along borders and partial overlaps are none. The shapes
/// are valid.
[[nodiscard]] std::vector<Nesting> findNestings(std::span<const DemandPolygon> polygons,
                                                const Reading& reading);

} // namespace quadcover
