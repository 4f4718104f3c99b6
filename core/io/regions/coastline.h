#pragma once

#include "core/io/source/source_file.h"
#include "quadcover/scene.h"

namespace quadcover {

/// The land that lines enclose. They are joined, and closed along the antimeridian and the poles
/// or, where they stay open, along the window. Each line parts land from water. Throws InputError,
/// with the place, at a gap that leaves the land in doubt.
[[nodiscard]] Region landWithin(std::vector<Ring> lines, Surface surface, const SourceFile& file,
                                const Reading& reading);

} // namespace quadcover
