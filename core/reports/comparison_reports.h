#pragma once

#include "core/methods/comparison.h"
#include "core/reports/plot.h"
#include "core/reports/report.h"

namespace quadcover {

/// Each method's answer at ε: area, absolute error, relative error and time, and its order. It
/// warns of those that did not finish.
[[nodiscard]] Report resultsReport(const Comparison& comparison);
/// Every estimate of every method.
[[nodiscard]] Table traceTable(const Comparison& comparison);
[[nodiscard]] Table multiplicityTable(const Coverage& coverage);

[[nodiscard]] Plot errorTimePlot(const Comparison& comparison);
[[nodiscard]] Plot errorBars(const Comparison& comparison);
[[nodiscard]] Plot timeBars(const Comparison& comparison);
/// The area under no sensor, exactly one, and so on; the last bar is for that many or more.
[[nodiscard]] Plot multiplicityBars(const Coverage& coverage, bool isEarth);

/// All four.
[[nodiscard]] std::vector<Plot> comparisonPlots(const Comparison& comparison, bool isEarth);

} // namespace quadcover
