#include "ui/charts/plot_chart.h"

#include "core/geometry/clip_segment.h"
#include "ui/style/readouts.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>

namespace quadcover {
namespace {

QString valueText(double value) {
    return Readouts::scientific(value, value >= 1 ? 4 : 2);
}

/// The part of a segment inside the unit square. SVG output ignores clipping, so it is done here.
std::optional<QLineF> insideUnitSquare(const QLineF& line) {
    const auto span = clipSegment({line.x1(), line.y1()}, {line.x2(), line.y2()}, {{0, 0}, {1, 1}});
    return span ? std::optional(QLineF(line.pointAt(span->first), line.pointAt(span->second)))
                : std::nullopt;
}

} // namespace

PlotChart::PlotChart(Plot plot, const Look& look, QSizeF size, const std::optional<Scales>& scales)
    : plot_(std::move(plot)), look_(look), styles_(seriesStyles(plot_, *look.theme)),
      scales_(scales.value_or(fittedScales())), scene_(std::make_unique<QGraphicsScene>()),
      chart_(new QChart) {
    scene_->addItem(chart_);
    const QFontMetricsF metrics(look.font);
    const int gap = qRound(metrics.height() / 2);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    const bool isBars = plot_.kind == Plot::Kind::Bars;
    // The figure at a bar's end may stand beyond the axes.
    chart_->setMargins(
        {0, gap / 2, isBars ? qRound(metrics.horizontalAdvance(valueText(8.8e-18))) : gap, 0});

    const int across = static_cast<int>(size.width() / (isBars ? 7.5 : 4.5) / metrics.height());
    const auto title = [](const Plot::Axis& axis) {
        return QString::fromStdString(axis.title).toHtmlEscaped();
    };
    if (isBars) {
        QList<PlotScale::Tick> names;
        for (qsizetype i = styles_.size(); i-- > 0;) {
            names.push_back({static_cast<double>(names.size()), styles_[i].label.toHtmlEscaped()});
        }
        addAxis(Qt::AlignBottom, title(plot_.y), scales_.y.ticks(across), true);
        addAxis(Qt::AlignLeft, title(plot_.x), names, false);
        addBars();
    } else {
        addAxis(Qt::AlignBottom, title(plot_.x), scales_.x.ticks(across), true);
        addAxis(Qt::AlignLeft, title(plot_.y),
                scales_.y.ticks(static_cast<int>(size.height() / 2.3 / metrics.height())), true);
        addLines();
    }
    chart_->setMinimumSize(size);
    chart_->setGeometry({QPointF(), size});
    chart_->layout()->activate();
}

PlotChart::~PlotChart() = default;

bool PlotChart::isShown(std::size_t series) const {
    return !look_.hidden.contains(QString::fromStdString(plot_.series[series].name));
}

PlotChart::Scales PlotChart::fittedScales() const {
    std::vector<double> xs;
    std::vector<double> ys;
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        for (const Point point : std::span(plot_.series[i].points)
                                     .first(isShown(i) ? plot_.series[i].points.size() : 0)) {
            xs.push_back(point.x);
            ys.push_back(point.y);
        }
    }
    const bool isBars = plot_.kind == Plot::Kind::Bars;
    return {{plot_.x.isLogarithmic, xs, false},
            {plot_.y.isLogarithmic, ys, isBars || !plot_.y.isLogarithmic}};
}

void PlotChart::addAxis(Qt::Alignment side, const QString& title,
                        const QList<PlotScale::Tick>& ticks, bool hasGrid) {
    const Theme& theme = *look_.theme;
    auto* axis = new QCategoryAxis;
    hasGrid ? axis->setRange(0, 1)
            : axis->setRange(-0.5, std::max(1.0, static_cast<double>(ticks.size())) - 0.5);
    axis->setStartValue(-1);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (const auto& [position, label] : ticks) {
        axis->append(label, position);
    }
    axis->setTruncateLabels(false);
    axis->setLabelsFont(look_.font);
    axis->setLabelsColor(theme.ink);
    axis->setTitleText(title);
    axis->setTitleFont(look_.font);
    axis->setTitleBrush(theme.ink);
    axis->setLinePen(QPen(theme.faintInk, look_.lineScale));
    axis->setGridLinePen(QPen(withAlpha(theme.exterior, 0.3), look_.lineScale));
    axis->setGridLineVisible(hasGrid);
    chart_->addAxis(axis, side);
}

void PlotChart::addLines() {
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        const Plot::Series& series = plot_.series[i];
        const LegendEntry& style = styles_[static_cast<qsizetype>(i)];
        QList<QList<QPointF>> runs;
        for (std::size_t j = 1; isShown(i) && j < series.points.size(); ++j) {
            const auto position = [&](std::size_t k) {
                return QPointF(scales_.x.position(series.points[k].x),
                               scales_.y.position(series.points[k].y));
            };
            if (const std::optional<QLineF> part =
                    insideUnitSquare({position(j - 1), position(j)})) {
                if (runs.isEmpty() || runs.back().back() != part->p1()) {
                    runs.push_back({part->p1()});
                }
                runs.back().push_back(part->p2());
            }
        }
        for (const QList<QPointF>& run : runs) {
            auto* line = new QLineSeries;
            line->replace(run);
            line->setPen(series.isGuide ? QPen(style.line, 1.2 * look_.lineScale, Qt::DashLine)
                                        : QPen(style.fill, 1.6 * look_.lineScale, Qt::SolidLine,
                                               Qt::RoundCap, Qt::RoundJoin));
            chart_->addSeries(line);
            std::ranges::for_each(chart_->axes(),
                                  [line](QAbstractAxis* axis) { line->attachAxis(axis); });
        }
    }
}

void PlotChart::addBars() {
    // One set for each bar, empty but for its own row, gives each its own colour.
    auto* bars = new QHorizontalStackedBarSeries;
    bars->setBarWidth(0.68);
    for (qsizetype i = 0; i < styles_.size(); ++i) {
        QList<qreal> lengths(styles_.size());
        lengths[styles_.size() - 1 - i] =
            scales_.y.position(plot_.series[static_cast<std::size_t>(i)].points.front().y);
        auto* bar = new QBarSet({});
        bar->append(lengths);
        bars->append(bar);
    }
    chart_->addSeries(bars);
    for (qsizetype i = 0; i < styles_.size(); ++i) {
        bars->barSets().at(i)->setBrush(styles_[i].fill);
        bars->barSets().at(i)->setPen(Qt::NoPen);
    }
    std::ranges::for_each(chart_->axes(), [bars](QAbstractAxis* axis) { bars->attachAxis(axis); });
}

QRectF PlotChart::area() const {
    return chart_->plotArea();
}

QPointF PlotChart::placeOf(std::size_t series, Point point) const {
    const QRectF inside = area();
    if (plot_.kind == Plot::Kind::Bars) {
        return inside.topLeft() + QPointF(inside.width() * scales_.y.position(point.y),
                                          inside.height() * (static_cast<double>(series) + 0.5) /
                                              static_cast<double>(plot_.series.size()));
    }
    return inside.bottomLeft() + QPointF(inside.width() * scales_.x.position(point.x),
                                         -inside.height() * scales_.y.position(point.y));
}

void PlotChart::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    scene_->render(&painter, chart_->geometry(), chart_->geometry());
    painter.setFont(look_.font);
    paintFloor(painter);
    plot_.kind == Plot::Kind::Bars ? paintBarValues(painter) : paintMarkers(painter);
    painter.restore();
}

/// Zero has no logarithm, so it lies beyond a break in the axis.
void PlotChart::paintFloor(QPainter& painter) const {
    if (const std::optional<double> top = scales_.y.floorTop()) {
        const QRectF inside = area();
        const double x = inside.left() + *top * inside.width();
        const double y = inside.bottom() - *top * inside.height();
        painter.setPen(QPen(look_.theme->faintInk, look_.lineScale, Qt::DotLine));
        painter.drawLine(plot_.kind == Plot::Kind::Bars
                             ? QLineF(x, inside.top(), x, inside.bottom())
                             : QLineF(inside.left(), y, inside.right(), y));
    }
}

void PlotChart::paintMarkers(QPainter& painter) const {
    for (std::size_t i = plot_.series.size(); i-- > 0;) {
        const Plot::Series& series = plot_.series[i];
        // A long series has a marker at every few points, staggered against its neighbours'.
        const std::size_t stride = 1 + series.points.size() / 20;
        const double size = look_.lineScale * (series.points.size() == 1 ? 12 : 8);
        for (std::size_t j = i % stride; isShown(i) && !series.isGuide && j < series.points.size();
             j += stride) {
            if (const QPointF place = placeOf(i, series.points[j]);
                area().adjusted(-1, -1, 1, 1).contains(place)) {
                paintMark(painter, {place - QPointF(size, size) / 2, QSizeF(size, size)},
                          styles_[static_cast<qsizetype>(i)]);
            }
        }
    }
}

void PlotChart::paintBarValues(QPainter& painter) const {
    const QFontMetricsF metrics(look_.font);
    painter.setPen(look_.theme->ink);
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        const Point bar = plot_.series[i].points.front();
        painter.drawText(placeOf(i, bar) + QPointF(metrics.height() / 4, metrics.capHeight() / 2),
                         valueText(bar.y));
    }
}

QString PlotChart::describe(QPointF place) const {
    const bool isBars = plot_.kind == Plot::Kind::Bars;
    const auto line = [](const Plot::Axis& axis, double value) {
        return QStringLiteral("\n%1: %2")
            .arg(QString::fromStdString(axis.title), Readouts::scientific(value, 4));
    };
    double nearest = 12;
    QString text;
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        for (const Point point : plot_.series[i].points) {
            const QPointF offset = placeOf(i, point) - place;
            const double distance =
                isBars ? std::abs(offset.y()) : std::hypot(offset.x(), offset.y());
            if (isShown(i) && !plot_.series[i].isGuide && distance < nearest) {
                nearest = distance;
                text = styles_[static_cast<qsizetype>(i)].label +
                       (isBars ? QString() : line(plot_.x, point.x)) + line(plot_.y, point.y);
            }
        }
    }
    return text;
}

} // namespace quadcover
