#pragma once

#include "ui/canvas/canvas.h"
#include "ui/panels/legend_view.h"

namespace quadcover {

/// One line under the map that says what the visible colours mean.
class LegendBar : public LegendView {
    Q_OBJECT

public:
    LegendBar(Workbench& bench, const Canvas& canvas);
};

} // namespace quadcover
