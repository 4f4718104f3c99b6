#pragma once

#include "core/scene.h"

namespace quadcover {

struct JoinedLines {
    std::vector<Ring> closed;
    std::vector<Ring> open;
    /// The widest gap that was bridged.
    double widestGap = 0;
};

/// Joins lines end to end, whichever way each runs: first where ends coincide, then across gaps of
/// up to `tolerance`, the narrowest first. A chain runs the way that most of its vertices did.
[[nodiscard]] JoinedLines joinLines(std::vector<Ring> lines, double tolerance);

} // namespace quadcover
