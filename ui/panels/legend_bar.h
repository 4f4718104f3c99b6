#pragma once

#include "ui/map/canvas/canvas.h"
#include "ui/widgets/legend_view.h"

namespace quadcover {

/// One line under the map that says what the visible colours mean.
class LegendBar : public LegendView {
    Q_OBJECT

public:
    LegendBar(SceneModel& model, const Canvas& canvas);

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace quadcover
