#include "ui/panels/legend_bar.h"

#include "ui/layers/map_legend.h"

namespace quadcover {

LegendBar::LegendBar(Workbench& bench, const Canvas& canvas) : LegendView(Arrangement::Flow) {
    const auto refresh = [this, &bench, &canvas] {
        setEntries(
            mapLegend(bench.picture(), canvas.camera(), shownOpacities(bench.appearance()).keys()));
    };
    connect(&canvas.layers(), &LayerStack::painted, this, refresh);
    connect(&bench.appearance(), &Appearance::changed, this, refresh);
}

} // namespace quadcover
