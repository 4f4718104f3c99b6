#pragma once

#include "quadcover/scene.h"

#include <functional>

namespace quadcover {

struct Bridge {
    Point from{};
    Point to{};
};

struct JoinedLines {
    std::vector<Ring> closed;
    std::vector<Ring> open;
    /// The gaps that were closed, the widest last.
    std::vector<Bridge> bridges;
    /// Where each line began that was dropped for running along a part of another.
    std::vector<Point> retraced;
};

/// Joins lines end to end, whichever way each runs: first where ends coincide, then across gaps of
/// up to `tolerance`, the narrowest first. A chain runs the way that most of its vertices did.
[[nodiscard]] JoinedLines joinLines(std::vector<Ring> lines, double tolerance);

/// Also joins the ends that `isLoose` accepts and that plainly belong together: each is the other's
/// nearest, no third is within three times their gap, and the gap is at most `widest` and a quarter
/// of the length of their lines.
void bridgeLooseEnds(JoinedLines& joined, double widest, const std::function<bool(Point)>& isLoose);

} // namespace quadcover
