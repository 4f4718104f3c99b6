#include "ui/panels/legend_bar.h"

#include <QResizeEvent>

namespace quadcover {

LegendBar::LegendBar(SceneModel& model, const Canvas& canvas) : LegendView(Arrangement::Flow) {
    const auto refresh = [this, &canvas] {
        setEntries(canvas.layers().legend());
        // It keeps its height as entries come and go, or the map would shake under a pan.
        const int oneLine = qRound(
            flowLegend({{.label = "x", .fill = {}}}, QFontMetricsF(font()), 0).front().height());
        setMinimumHeight(std::max({minimumHeight(), heightForWidth(width()), oneLine}));
    };
    connect(&canvas.layers(), &LayerStack::painted, this, refresh);
    connect(&model.appearance(), &Appearance::changed, this, [this, refresh] {
        setMinimumHeight(0);
        refresh();
    });
}

void LegendBar::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        setMinimumHeight(heightForWidth(width()));
    }
}

} // namespace quadcover
