#pragma once

#include "core/experiments/findings.h"
#include "core/scene.h"

#include <set>

namespace quadcover {

/// A table whose rows have places, in the scene's coordinates.
struct FeatureTable {
    Table table;
    /// Which of the columns hold counts.
    std::set<std::string> wholeColumns{};
    /// One or the other has an entry for each row, unless only the table was asked for.
    std::vector<Region> polygons{};
    std::vector<Point> points{};
    bool isOfPoints = false;
};

} // namespace quadcover
