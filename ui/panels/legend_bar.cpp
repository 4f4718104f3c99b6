#include "ui/panels/legend_bar.h"

#include "ui/map/layers/map_legend.h"

namespace quadcover {

LegendBar::LegendBar(SceneModel& model, const Canvas& canvas) : LegendView(Arrangement::Flow) {
    const auto refresh = [this, &model, &canvas] {
        setEntries(
            mapLegend(model.picture(), canvas.camera(), shownOpacities(model.appearance()).keys()));
    };
    connect(&canvas.layers(), &LayerStack::painted, this, refresh);
    connect(&model.appearance(), &Appearance::changed, this, refresh);
}

} // namespace quadcover
