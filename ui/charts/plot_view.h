#pragma once

#include "ui/charts/plot_chart.h"
#include "ui/style/appearance.h"

#include <QWidget>

#include <functional>

namespace quadcover {

/// A plot with tool tips. A click on a line's name hides or shows it, as does its menu. The wheel
/// or a dragged box zooms, and a double-click shows all again.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(const Appearance& appearance);

    /// Keeps the zoom and the hidden series while the plot has the same name, as when it grows.
    void setPlot(Plot plot);
    /// Adds to the tool tip of a point, and shows that it can be clicked.
    void setPointNotes(std::function<QString(PlotChart::PointRef)> noteOf) {
        noteOf_ = std::move(noteOf);
    }
    [[nodiscard]] QString tipAt(QPointF place) const;

    /// How it was measured, for a figure of it.
    void setCaption(const QString& caption) { caption_ = caption; }
    [[nodiscard]] const QString& caption() const { return caption_; }
    [[nodiscard]] const Plot& plot() const { return plot_; }
    [[nodiscard]] const QSet<QString>& hidden() const { return hidden_; }
    [[nodiscard]] const PlotChart& chart() const;

    [[nodiscard]] QSize minimumSizeHint() const override {
        return {20 * fontMetrics().height(), 11 * fontMetrics().height()};
    }

signals:
    void exportRequested();
    void pointClicked(quadcover::PlotChart::PointRef point);

protected:
    bool event(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void refresh();
    void toggle(std::size_t series);
    [[nodiscard]] std::optional<std::size_t> labelAt(QPointF place) const;
    void zoomTo(const QRectF& box);

    const Appearance& appearance_;
    Plot plot_;
    QString caption_;
    QSet<QString> hidden_;
    std::optional<PlotChart::Scales> zoom_;
    std::optional<QRectF> band_;
    std::function<QString(PlotChart::PointRef)> noteOf_;
    mutable std::unique_ptr<PlotChart> chart_;
};

} // namespace quadcover
