#pragma once

#include "core/boundary/faces.h"
#include "core/surface/flat_scene.h"
#include "quadcover/planning.h"

#include <memory>
#include <vector>

namespace quadcover {

struct TracedGaps {
    /// What the boundaries lie on.
    std::shared_ptr<const Sheets> sheets;
    /// As findGaps orders them.
    std::vector<Gap> gaps{};
    /// One for each gap.
    std::vector<Face> boundaries{};
};

/// The uncovered faces of the arrangement.
[[nodiscard]] TracedGaps traceGaps(const FlatScene& scene, Job& job);

} // namespace quadcover
