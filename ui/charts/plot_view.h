#pragma once

#include "ui/charts/plot_chart.h"
#include "ui/style/appearance.h"
#include "ui/widgets/legend_view.h"

namespace quadcover {

/// A plot with tooltips and a legend that switches series. The wheel or a dragged box zooms, and a
/// double-click shows all again.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(const Appearance& appearance);

    /// Keeps the zoom and the hidden series while the plot has the same name, as when it grows.
    void setPlot(Plot plot);
    [[nodiscard]] const Plot& plot() const { return plot_; }
    [[nodiscard]] const QSet<QString>& hidden() const { return hidden_; }
    [[nodiscard]] const PlotChart& chart() const;

    [[nodiscard]] QSize minimumSizeHint() const override {
        return {20 * fontMetrics().height(), 15 * fontMetrics().height()};
    }

signals:
    void exportRequested();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void refresh();
    void zoomTo(const QRectF& box);

    const Appearance& appearance_;
    Plot plot_;
    QSet<QString> hidden_;
    std::optional<PlotChart::Scales> zoom_;
    std::optional<QRectF> band_;
    LegendView* legend_;
    mutable std::unique_ptr<PlotChart> chart_;
};

} // namespace quadcover
