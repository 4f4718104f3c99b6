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

QString valueText(const PlotScale& scale, double value) {
    return scale.textOf(value, value >= 1 ? 4 : 2);
}

/// The part of a segment inside the unit square and above `bottom`. SVG output ignores clipping, so
/// it is done here.
std::optional<QLineF> insideUnitSquare(const QLineF& line, double bottom) {
    const auto span =
        clipSegment({line.x1(), line.y1()}, {line.x2(), line.y2()}, {{0, bottom}, {1, 1}});
    return span ? std::optional(QLineF(line.pointAt(span->first), line.pointAt(span->second)))
                : std::nullopt;
}

} // namespace

PlotChart::PlotChart(Plot plot, const Look& look, QSizeF size, const std::optional<Scales>& scales)
    : plot_(std::move(plot)), look_(look), styles_(seriesStyles(plot_, *look.theme)),
      scales_(scales.value_or(fittedScales())), labels_(look.font),
      scene_(std::make_unique<QGraphicsScene>()), chart_(new QChart) {
    scene_->addItem(chart_);
    chart_->legend()->hide();
    chart_->setBackgroundVisible(false);
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    for (std::size_t i = 0; !hasRows() && i < plot_.series.size(); ++i) {
        const Plot::Series& series = plot_.series[i];
        LegendEntry style = styles_[static_cast<qsizetype>(i)];
        style.isSwitchedOff = !isShown(i);
        if (series.isExact && isShown(i)) {
            exactRows_.push_back(i);
        } else if (!series.points.empty() && (isShown(i) || look.namesHidden)) {
            labels_.add(i, style, series.slope);
        }
    }
    layOut(size);
    labels_.arrange({area().right() + 0.3 * QFontMetricsF(look.font).height(), 0, labels_.width(),
                     area().bottom()},
                    [this, size](std::size_t series) {
                        return isShown(series)
                                   ? placeOf(series, std::ranges::max(plot_.series[series].points,
                                                                      {}, &Point::x))
                                         .y()
                                   : size.height();
                    });
}

void PlotChart::layOut(QSizeF size) {
    const QFontMetricsF metrics(look_.font);
    const double line = metrics.height();
    // The figure at a bar's end may stand beyond the axes. Qt Charts would cut a title in Chinese
    // to dots, so the titles are drawn here.
    const double right = hasRows() ? metrics.horizontalAdvance(valueText(scales_.y, 8.8e-8)) + line
                                   : labels_.width() + 0.6 * line;
    const bool hasSideTitle = !(hasRows() ? plot_.x : plot_.y).title.empty();
    chart_->setMargins({hasSideTitle ? qRound(1.2 * line) : 0, qRound(line / 4), qRound(right),
                        qRound(1.2 * line)});
    const int across = static_cast<int>((size.width() - right) / (hasRows() ? 7.5 : 4.5) / line);
    if (hasRows()) {
        QList<PlotScale::Tick> names;
        for (qsizetype i = styles_.size(); i-- > 0;) {
            names.push_back({static_cast<double>(names.size()), styles_[i].label.toHtmlEscaped()});
        }
        addAxis(Qt::AlignBottom, scales_.y.ticks(across), true);
        addAxis(Qt::AlignLeft, names, false);
        addBars();
    } else {
        const double height = size.height() - 3.5 * line;
        strip_ =
            exactRows_.empty()
                ? 0
                : std::min(0.4, (static_cast<double>(exactRows_.size()) + 0.8) * line / height);
        QList<PlotScale::Tick> ticks =
            scales_.y.ticks(static_cast<int>((1 - strip_) * height / 1.7 / line));
        for (PlotScale::Tick& tick : ticks) {
            tick.position = std::lerp(strip_, 1.0, tick.position);
        }
        if (strip_ > 0) {
            ticks.push_front({0.42 * strip_, LineLabels::tr("exact")});
        }
        addAxis(Qt::AlignBottom, scales_.x.ticks(across), true);
        addAxis(Qt::AlignLeft, ticks, true);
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
            ys.insert(ys.end(), plot_.series[i].isExact ? 0 : 1, point.y);
        }
        for (const auto& [low, high] :
             std::span(plot_.series[i].band).first(isShown(i) ? plot_.series[i].band.size() : 0)) {
            ys.insert(ys.end(), {low, high});
        }
    }
    return {{plot_.x, xs, false}, {plot_.y, ys, !plot_.y.isLogarithmic}};
}

double PlotChart::heightOf(double y) const {
    return std::lerp(strip_, 1.0, scales_.y.position(y));
}

void PlotChart::addAxis(Qt::Alignment side, const QList<PlotScale::Tick>& ticks, bool hasGrid) {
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
        for (std::size_t j = 1; isShown(i) && !series.isExact && j < series.points.size(); ++j) {
            const auto position = [&](std::size_t k) {
                return QPointF(scales_.x.position(series.points[k].x),
                               heightOf(series.points[k].y));
            };
            if (const std::optional<QLineF> part =
                    insideUnitSquare({position(j - 1), position(j)}, strip_)) {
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
            plot_.y.isLogarithmic
                ? 0
                : std::clamp(scales_.y.position(
                                 plot_.series[static_cast<std::size_t>(i)].points.front().y),
                             0.0, 1.0);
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
    const QRectF whole = chart_->plotArea();
    return whole.adjusted(0, 0, 0, -strip_ * whole.height());
}

QPointF PlotChart::placeOf(std::size_t series, Point point) const {
    const QRectF inside = area();
    if (plot_.kind == Plot::Kind::Bars) {
        return inside.topLeft() + QPointF(inside.width() * scales_.y.position(point.y),
                                          inside.height() * (static_cast<double>(series) + 0.5) /
                                              static_cast<double>(plot_.series.size()));
    }
    if (const auto row = std::ranges::find(exactRows_, series); row != exactRows_.end()) {
        const double rows = static_cast<double>(exactRows_.size()) + 0.8;
        return inside.bottomLeft() +
               QPointF(inside.width() * scales_.x.position(point.x),
                       strip_ * chart_->plotArea().height() *
                           (static_cast<double>(row - exactRows_.begin()) + 1.15) / rows);
    }
    return inside.bottomLeft() + QPointF(inside.width() * scales_.x.position(point.x),
                                         -inside.height() * scales_.y.position(point.y));
}

void PlotChart::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintBands(painter);
    scene_->render(&painter, chart_->geometry(), chart_->geometry());
    painter.setFont(look_.font);
    paintTitles(painter);
    paintFloor(painter);
    paintExactStrip(painter);
    hasRows() ? paintBarValues(painter) : paintMarkers(painter);
    labels_.paint(painter, *look_.theme);
    painter.restore();
}

void PlotChart::paintBands(QPainter& painter) const {
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        const Plot::Series& series = plot_.series[i];
        QPolygonF band;
        for (std::size_t j = 0; isShown(i) && j < series.band.size(); ++j) {
            band.push_front(placeOf(i, {series.points[j].x, series.band[j].first}));
            band.push_back(placeOf(i, {series.points[j].x, series.band[j].second}));
        }
        const LegendEntry& style = styles_[static_cast<qsizetype>(i)];
        painter.setBrush(
            withAlpha(series.isGuide ? style.line : style.fill, series.isGuide ? 0.12 : 0.2));
        painter.drawPolygon(band.intersected(area()));
    }
}

void PlotChart::paintTitles(QPainter& painter) const {
    const QFontMetricsF metrics(look_.font);
    const QString below = QString::fromStdString((hasRows() ? plot_.y : plot_.x).title);
    const QString beside = QString::fromStdString((hasRows() ? plot_.x : plot_.y).title);
    painter.setPen(look_.theme->ink);
    painter.drawText(QPointF(area().center().x() - metrics.horizontalAdvance(below) / 2,
                             chart_->geometry().bottom() - 0.4 * metrics.height()),
                     below);
    painter.save();
    painter.translate(metrics.height(), area().center().y());
    painter.rotate(-90);
    painter.drawText(QPointF(-metrics.horizontalAdvance(beside) / 2, 0), beside);
    painter.restore();
}

/// The errors of exact methods are rounding, which on the axis would only squeeze the others.
void PlotChart::paintExactStrip(QPainter& painter) const {
    if (exactRows_.empty()) {
        return;
    }
    const QFontMetricsF metrics(look_.font);
    const double line = metrics.height();
    const QRectF strip(area().bottomLeft() + QPointF(0, 0.4 * line),
                       chart_->plotArea().bottomRight());
    const Theme& theme = *look_.theme;
    painter.fillRect(QRectF(area().left() - look_.lineScale, area().bottom() + 0.05 * line,
                            area().width() + 2 * look_.lineScale, 0.35 * line),
                     theme.paper);
    painter.fillRect(strip.adjusted(look_.lineScale, 0, 0, -look_.lineScale),
                     alongRamp({theme.paper, theme.exterior}, 0.14));
    painter.setPen(QPen(theme.faintInk, look_.lineScale));
    for (const double y : {area().bottom() + 0.05 * line, strip.top()}) {
        painter.drawLine(QLineF(strip.left() - 0.3 * line, y + 0.12 * line,
                                strip.left() + 0.3 * line, y - 0.12 * line));
    }
    painter.setPen(theme.ink);
    for (const std::size_t i : exactRows_) {
        if (plot_.series[i].points.empty()) {
            continue;
        }
        const QPointF place = placeOf(i, plot_.series[i].points.front());
        const QString& name = styles_[static_cast<qsizetype>(i)].label;
        const double width = metrics.horizontalAdvance(name);
        if (place.x() >= strip.left() && place.x() <= strip.right()) {
            const bool fitsRight = place.x() + 0.6 * line + width < chart_->geometry().right();
            painter.drawText(place + QPointF(fitsRight ? 0.6 * line : -0.6 * line - width,
                                             metrics.capHeight() / 2),
                             name);
        }
    }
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
        // A long series has a marker at every few points, staggered against its neighbours', and a
        // curve has none.
        const std::size_t stride = 1 + series.points.size() / 32;
        const double size = look_.lineScale * (series.points.size() == 1 ? 11 : 7.5);
        for (std::size_t j = i % stride;
             isShown(i) && !series.isGuide && !series.isCurve && j < series.points.size();
             j += stride) {
            if (const QPointF place = placeOf(i, series.points[j]);
                (series.isExact ? chart_->plotArea() : area())
                    .adjusted(-1, -1, 1, 1)
                    .contains(place)) {
                paintMark(painter, {place - QPointF(size, size) / 2, QSizeF(size, size)},
                          styles_[static_cast<qsizetype>(i)]);
            }
        }
        if (series.ringed && isShown(i)) {
            painter.setPen(QPen(look_.theme->accent, 2 * look_.lineScale));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(placeOf(i, series.points[*series.ringed]), size, size);
        }
    }
}

void PlotChart::paintBarValues(QPainter& painter) const {
    const QFontMetricsF metrics(look_.font);
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        const Point bar = plot_.series[i].points.front();
        QPointF end = placeOf(i, bar);
        const bool isInRange = end.x() >= area().left() - 1 && end.x() <= area().right() + 1;
        end.setX(std::clamp(end.x(), area().left(), area().right()));
        if (const double size = 0.7 * metrics.height(); plot_.y.isLogarithmic && isInRange) {
            painter.setPen(QPen(look_.theme->exterior, look_.lineScale, Qt::DotLine));
            painter.drawLine(QPointF(area().left(), end.y()), end);
            paintMark(painter, {end - QPointF(size, size) / 2, QSizeF(size, size)},
                      styles_[static_cast<qsizetype>(i)]);
            end.rx() += size / 2;
        }
        painter.setPen(look_.theme->ink);
        painter.drawText(end + QPointF(metrics.height() / 4, metrics.capHeight() / 2),
                         valueText(scales_.y, bar.y));
    }
}

std::optional<PlotChart::PointRef> PlotChart::pointAt(QPointF place) const {
    double nearest = 12;
    std::optional<PointRef> found;
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        for (std::size_t j = 0;
             isShown(i) && !plot_.series[i].isGuide && j < plot_.series[i].points.size(); ++j) {
            const QPointF offset = placeOf(i, plot_.series[i].points[j]) - place;
            if (const double distance =
                    hasRows() ? std::abs(offset.y()) : std::hypot(offset.x(), offset.y());
                distance < nearest) {
                nearest = distance;
                found = {i, j};
            }
        }
    }
    return found;
}

QString PlotChart::describe(PointRef point) const {
    const auto line = [](const Plot::Axis& axis, const PlotScale& scale, double value) {
        return QStringLiteral("\n%1: %2")
            .arg(QString::fromStdString(axis.title), scale.textOf(value, 3));
    };
    const Point values = plot_.series[point.series].points[point.index];
    return styles_[static_cast<qsizetype>(point.series)].label +
           (hasRows() ? QString() : line(plot_.x, scales_.x, values.x)) +
           line(plot_.y, scales_.y, values.y);
}

} // namespace quadcover
