#pragma once

#include "core/reports/plot.h"
#include "ui/style/legend.h"
#include "ui/style/theme.h"

namespace quadcover {

/// A method's name, colour and marker, the same wherever it appears.
[[nodiscard]] LegendEntry methodStyle(const std::string& method, const Theme& theme);

/// One for each series. Those that are not methods take their colours from a ramp.
[[nodiscard]] QList<LegendEntry> seriesStyles(const Plot& plot, const Theme& theme);

} // namespace quadcover
