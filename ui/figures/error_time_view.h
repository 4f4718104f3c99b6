#pragma once

#include "ui/charts/plot_view.h"
#include "ui/jobs/live_comparison.h"

namespace quadcover {

/// The error against time of a live comparison. A point tells of its run, and a click shows that on
/// the map.
[[nodiscard]] PlotView* newErrorTimeView(SceneModel& model, LiveComparison& live);

} // namespace quadcover
