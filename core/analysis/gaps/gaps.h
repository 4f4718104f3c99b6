#pragma once

#include "core/analysis/gaps/loops.h"
#include "core/geometry/sheet.h"
#include "core/job.h"
#include "core/planning.h"

#include <map>
#include <span>
#include <vector>

namespace quadcover {

/// A gap with its boundary, which may lie on several sheets.
struct TracedGap : Gap {
    /// By the position of their sheet.
    std::map<std::size_t, std::vector<Loop>> loops{};
};

/// exactSheets, with a vertex wherever two rings touch.
[[nodiscard]] std::vector<Sheet> gapSheets(Scene scene, Job& job);

/// findGaps for the sheets of gapSheets.
[[nodiscard]] std::vector<TracedGap> traceGaps(std::span<const Sheet> sheets, Surface surface,
                                               Job& job);

} // namespace quadcover
