#include "ui/figures/error_time_view.h"

#include "core/io/text/number_format.h"
#include "ui/figures/caption.h"
#include "ui/figures/figure_dialog.h"
#include "ui/map/layers/looks.h"
#include "ui/style/readouts.h"

namespace quadcover {

PlotView* newErrorTimeView(SceneModel& model, LiveComparison& live) {
    PlotView* view = newExportablePlotView(model.appearance());
    view->setPointNotes([&live](PlotChart::PointRef point) {
        const Estimate& estimate =
            live.comparison().methods.at(point.series).estimates.at(point.index);
        QStringList lines;
        if (estimate.epsilon) {
            lines << "ε: " + Readouts::scientific(*estimate.epsilon);
        }
        if (estimate.samples > 0) {
            lines << PlotView::tr("Samples: %1").arg(NumberFormat().count(estimate.samples));
        }
        return (lines << PlotView::tr("Click to show this run on the map")).join('\n');
    });
    QObject::connect(view, &PlotView::pointClicked, &live,
                     [&model, &live](PlotChart::PointRef point) {
                         live.showOnMap(point.series, point.index);
                         showLook(Look::Quadtree, model.appearance());
                     });
    const auto refresh = [view, &live] {
        view->setCaption(captionOfComparison(live.comparison().options));
        view->setPlot(errorTimePlot(live.comparison()));
    };
    QObject::connect(&live, &LiveComparison::changed, view, refresh);
    refresh();
    return view;
}

} // namespace quadcover
