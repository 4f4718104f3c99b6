#pragma once

#include "core/methods/sketch.h"
#include "core/quadtree/cell_tree.h"
#include "core/surface/sheet.h"
#include "quadcover/prepared_scene.h"

#include <memory>
#include <vector>

namespace quadcover {

/// A method's answer, with a record of its work to draw and to inspect.
struct RecordedRun {
    Options options{};
    /// Only an exact method's has the demand.
    Coverage coverage{};
    std::shared_ptr<const std::vector<Sheet>> sheets{};
    /// One for each sheet. None for a method without a quadtree, or a tree too large to keep.
    std::vector<CellTree> trees{};
    /// One for each sheet, where the method makes them.
    std::vector<Sketch> sketches{};
};

/// Throws as computeCoverage does.
[[nodiscard]] RecordedRun recordRun(const PreparedScene& scene, const Options& options,
                                    RunControl control);

} // namespace quadcover
