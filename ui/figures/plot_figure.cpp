#include "ui/figures/plot_figure.h"

#include "core/base/message.h"
#include "quadcover/errors.h"
#include "ui/charts/plot_chart.h"

namespace quadcover {

Plot withLimits(Plot plot, const AxisLimits& horizontal, const AxisLimits& vertical) {
    const auto limit = [](Plot::Axis& axis, const AxisLimits& limits) {
        if (limits.least && limits.most && *limits.least >= *limits.most) {
            throw OptionError(
                Message::tr("the limits of the axis \"%1\" must rise; give the lower one first")
                    .with(axis.title));
        }
        if (axis.isLogarithmic &&
            std::min(limits.least.value_or(1), limits.most.value_or(1)) <= 0) {
            throw OptionError(
                Message::tr("the axis \"%1\" is logarithmic, so its limits must be above zero")
                    .with(axis.title));
        }
        axis.least = limits.least;
        axis.most = limits.most;
    };
    if (plot.kind == Plot::Kind::Lines) {
        limit(plot.x, horizontal);
        limit(plot.y, vertical);
    } else if (vertical.least || vertical.most) {
        throw OptionError(
            Message::tr("this chart's vertical axis lists names, and takes no limits").text());
    } else {
        limit(plot.y, horizontal);
    }
    return plot;
}

PaintFigure plotFigure(Plot plot, const Theme& theme, const QSet<QString>& hidden) {
    return [plot = std::move(plot), &theme, hidden](QPainter& painter, const QRectF& area) {
        painter.translate(area.topLeft());
        PlotChart(plot, {&theme, painter.font(), hidden, 0.075 * painter.font().pixelSize()},
                  area.size())
            .paint(painter);
    };
}

} // namespace quadcover
