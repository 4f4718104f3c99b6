#include "ui/charts/plot_view.h"

#include "ui/charts/series_style.h"

#include <QAction>
#include <QContextMenuEvent>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace quadcover {
PlotView::PlotView(const Appearance& appearance) : appearance_(appearance) {
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Chart"));
    connect(&appearance, &Appearance::changed, this, &PlotView::refresh);
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    if (plot_.series.empty()) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Export Chart…"), this, &PlotView::exportRequested);
    menu->addSeparator();
    const QList<LegendEntry> styles = seriesStyles(plot_, appearance_.theme());
    for (std::size_t i = 0; plot_.kind == Plot::Kind::Lines && i < plot_.series.size(); ++i) {
        QAction* shown = menu->addAction(styles[static_cast<qsizetype>(i)].label, this,
                                         [this, i] { toggle(i); });
        shown->setCheckable(true);
        shown->setChecked(!hidden_.contains(QString::fromStdString(plot_.series[i].name)));
    }
    menu->popup(event->globalPos());
}

void PlotView::toggle(std::size_t series) {
    if (series < plot_.series.size()) {
        const QString name = QString::fromStdString(plot_.series[series].name);
        if (!hidden_.remove(name)) {
            hidden_.insert(name);
        }
        refresh();
    }
}

std::optional<std::size_t> PlotView::labelAt(QPointF place) const {
    for (std::size_t i = 0; i < plot_.series.size(); ++i) {
        if (chart().labelOf(i).value_or(QRectF()).contains(place)) {
            return i;
        }
    }
    return std::nullopt;
}

QString PlotView::tipAt(QPointF place) const {
    if (const std::optional<PlotChart::PointRef> point = chart().pointAt(place)) {
        return chart().describe(*point) + (noteOf_ ? '\n' + noteOf_(*point) : QString());
    }
    return labelAt(place) ? tr("Click a name to hide or show it") : QString();
}

void PlotView::setPlot(Plot plot) {
    if (plot.name != plot_.name) {
        zoom_.reset();
        hidden_.clear();
    }
    plot_ = std::move(plot);
    setAccessibleName(QString::fromStdString(plot_.title));
    refresh();
}

void PlotView::refresh() {
    chart_.reset();
    update();
}

const PlotChart& PlotView::chart() const {
    if (!chart_) {
        chart_ = std::make_unique<PlotChart>(
            plot_,
            PlotChart::Look{&appearance_.theme(), font(), hidden_,
                            std::max(1.0, appearance_.style().emphasis / 1.2), true},
            size(), zoom_);
    }
    return *chart_;
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        refresh();
    }
    return QWidget::event(event);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), appearance_.theme().paper);
    chart().paint(painter);
    if (band_) {
        painter.setPen(appearance_.theme().link);
        painter.setBrush(withAlpha(appearance_.theme().link, 0.1));
        painter.drawRect(*band_);
    }
}

void PlotView::zoomTo(const QRectF& box) {
    if (plot_.kind != Plot::Kind::Lines) {
        return;
    }
    const QRectF area = chart().area();
    PlotChart::Scales scales = chart().scales();
    scales.x.narrow((box.left() - area.left()) / area.width(),
                    (box.right() - area.left()) / area.width());
    scales.y.narrow((area.bottom() - box.bottom()) / area.height(),
                    (area.bottom() - box.top()) / area.height());
    zoom_ = scales;
    refresh();
}

void PlotView::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    const QPointF anchor = event->position();
    zoomTo({anchor + factor * (chart().area().topLeft() - anchor), factor * chart().area().size()});
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && plot_.kind == Plot::Kind::Lines) {
        band_ = QRectF(event->position(), QSizeF(0, 0));
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    if (band_) {
        band_->setBottomRight(event->position());
        update();
    } else {
        QToolTip::showText(event->globalPosition().toPoint(), tipAt(event->position()), this);
        const bool isClickable =
            labelAt(event->position()) || (noteOf_ && chart().pointAt(event->position()));
        setCursor(isClickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    if (!band_) {
        return;
    }
    const QRectF box = std::exchange(band_, std::nullopt).value_or(QRectF()).normalized();
    constexpr double kLeastBox = 8;
    if (std::min(box.width(), box.height()) > kLeastBox) {
        zoomTo(box);
    } else if (const std::optional<std::size_t> series = labelAt(event->position())) {
        toggle(*series);
    } else if (const std::optional<PlotChart::PointRef> point =
                   chart().pointAt(event->position())) {
        emit pointClicked(*point);
    }
    update();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    zoom_.reset();
    refresh();
}

} // namespace quadcover
