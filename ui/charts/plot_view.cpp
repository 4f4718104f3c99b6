#include "ui/charts/plot_view.h"

#include <QAction>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace quadcover {
namespace {

constexpr int kLegendMargin = 8;

} // namespace

PlotView::PlotView(const Appearance& appearance)
    : appearance_(appearance), legend_(new LegendView(LegendView::Arrangement::Flow, this)) {
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    legend_->setFocusPolicy(Qt::TabFocus);
    legend_->setCursor(Qt::PointingHandCursor);
    legend_->setToolTip(tr("Click a name to hide or show it"));
    connect(legend_, &LegendView::entryClicked, this, [this](int index) {
        const QString name =
            QString::fromStdString(plot_.series[static_cast<std::size_t>(index)].name);
        if (!hidden_.remove(name)) {
            hidden_.insert(name);
        }
        refresh();
    });
    connect(&appearance, &Appearance::changed, this, &PlotView::refresh);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Export Chart…"), this, [this] {
        if (!plot_.series.empty()) {
            emit exportRequested();
        }
    });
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
    QList<LegendEntry> entries = plot_.kind == Plot::Kind::Lines
                                     ? seriesStyles(plot_, appearance_.theme())
                                     : QList<LegendEntry>();
    for (qsizetype i = 0; i < entries.size(); ++i) {
        entries[i].isSwitchedOff = hidden_.contains(
            QString::fromStdString(plot_.series[static_cast<std::size_t>(i)].name));
    }
    legend_->setVisible(!entries.isEmpty());
    legend_->setEntries(std::move(entries));
    const int legendHeight = legend_->heightForWidth(width() - 2 * kLegendMargin);
    legend_->setGeometry(kLegendMargin, height() - legendHeight - kLegendMargin / 2,
                         width() - 2 * kLegendMargin, legendHeight);
    chart_.reset();
    update();
}

const PlotChart& PlotView::chart() const {
    if (!chart_) {
        chart_ = std::make_unique<PlotChart>(
            plot_,
            PlotChart::Look{&appearance_.theme(), font(), hidden_,
                            std::max(1.0, appearance_.style().emphasis / 1.2)},
            QSizeF(width(), legend_->y()), zoom_);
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
        QToolTip::showText(event->globalPosition().toPoint(), chart().describe(event->position()),
                           this);
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const QRectF box = std::exchange(band_, std::nullopt).value_or(QRectF()).normalized();
    constexpr double kLeastBox = 8;
    if (std::min(box.width(), box.height()) > kLeastBox) {
        zoomTo(box);
    }
    update();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    zoom_.reset();
    refresh();
}

} // namespace quadcover
