#pragma once

#include "core/reports/plot.h"
#include "ui/figures/page.h"
#include "ui/style/theme.h"

#include <QSet>

namespace quadcover {

/// A plot with its legend under it. Paints on the GUI thread alone.
[[nodiscard]] PaintFigure plotFigure(Plot plot, const Theme& theme = Theme::light(),
                                     const QSet<QString>& hidden = {});

} // namespace quadcover
