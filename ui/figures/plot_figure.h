#pragma once

#include "core/reports/plot.h"
#include "ui/figures/page.h"
#include "ui/style/theme.h"

#include <QSet>

namespace quadcover {

struct AxisLimits {
    std::optional<double> least{};
    std::optional<double> most{};
};

/// Throws OptionError for limits that the axes cannot have.
[[nodiscard]] Plot withLimits(Plot plot, const AxisLimits& horizontal, const AxisLimits& vertical);

/// Paints on the GUI thread alone.
[[nodiscard]] PaintFigure plotFigure(Plot plot, const Theme& theme = Theme::light(),
                                     const QSet<QString>& hidden = {});

} // namespace quadcover
