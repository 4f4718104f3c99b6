#include "ui/figures/plot_figure.h"

#include "ui/charts/plot_chart.h"

namespace quadcover {

PaintFigure plotFigure(Plot plot, const Theme& theme, const QSet<QString>& hidden) {
    return [plot = std::move(plot), &theme, hidden](QPainter& painter, const QRectF& area) {
        QList<LegendEntry> entries;
        const QList<LegendEntry> styles = seriesStyles(plot, theme);
        for (std::size_t i = 0; plot.kind == Plot::Kind::Lines && i < plot.series.size(); ++i) {
            if (!plot.series[i].points.empty() &&
                !hidden.contains(QString::fromStdString(plot.series[i].name))) {
                entries.push_back(styles[static_cast<qsizetype>(i)]);
            }
        }
        const double legendHeight = paintLegendAtBottom(painter, area, entries, theme.ink);
        painter.translate(area.topLeft());
        PlotChart(plot, {&theme, painter.font(), hidden, 0.075 * painter.font().pixelSize()},
                  area.size() - QSizeF(0, legendHeight))
            .paint(painter);
    };
}

} // namespace quadcover
