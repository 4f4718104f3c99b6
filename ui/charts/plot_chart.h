#pragma once

#include "ui/charts/line_labels.h"
#include "ui/charts/plot_scale.h"
#include "ui/charts/series_style.h"

#include <QFont>
#include <QSet>

#include <memory>

class QChart;
class QGraphicsScene;

namespace quadcover {

/// A plot laid out at one size, for a widget or a page. Qt Charts is deprecated from Qt 6.10, so
/// nothing but this class knows of it.
class PlotChart {
public:
    struct Look {
        const Theme* theme = &Theme::light();
        QFont font{};
        /// The series, by name, that are left out.
        QSet<QString> hidden{};
        /// Thins the lines and markers where the unit is larger than a pixel.
        double lineScale = 1;
        /// Whether they keep a faint name, by which to bring them back.
        bool namesHidden = false;
    };
    struct PointRef {
        std::size_t series = 0;
        std::size_t index = 0;
    };

    struct Scales {
        PlotScale x;
        PlotScale y;
    };

    /// Without `scales`, they fit the series that are shown.
    PlotChart(Plot plot, const Look& look, QSizeF size, const std::optional<Scales>& scales = {});
    ~PlotChart();
    PlotChart(const PlotChart&) = delete;
    PlotChart& operator=(const PlotChart&) = delete;

    /// At the painter's origin.
    void paint(QPainter& painter) const;

    [[nodiscard]] const Scales& scales() const { return scales_; }
    /// Inside the axes, without the strip of the exact series.
    [[nodiscard]] QRectF area() const;
    /// Where a point of a series is drawn; for a bar, its end.
    [[nodiscard]] QPointF placeOf(std::size_t series, Point point) const;
    /// The point or the bar near a place.
    [[nodiscard]] std::optional<PointRef> pointAt(QPointF place) const;
    [[nodiscard]] QString describe(PointRef point) const;
    /// Where the name of a line stands.
    [[nodiscard]] std::optional<QRectF> labelOf(std::size_t series) const {
        return labels_.placeOf(series);
    }

private:
    [[nodiscard]] bool isShown(std::size_t series) const;
    [[nodiscard]] Scales fittedScales() const;
    [[nodiscard]] bool hasRows() const { return plot_.kind == Plot::Kind::Bars; }
    /// From the bottom of the chart's own area, 0, to its top, 1.
    [[nodiscard]] double heightOf(double y) const;
    void layOut(QSizeF size);
    void addAxis(Qt::Alignment side, const QList<PlotScale::Tick>& ticks, bool hasGrid);
    void addLines();
    void addBars();
    void paintBands(QPainter& painter) const;
    void paintTitles(QPainter& painter) const;
    void paintFloor(QPainter& painter) const;
    void paintExactStrip(QPainter& painter) const;
    void paintMarkers(QPainter& painter) const;
    void paintBarValues(QPainter& painter) const;

    Plot plot_;
    Look look_;
    QList<LegendEntry> styles_;
    Scales scales_;
    LineLabels labels_;
    /// The series in the strip, from its top row down, and its fraction of the height.
    std::vector<std::size_t> exactRows_;
    double strip_ = 0;
    std::unique_ptr<QGraphicsScene> scene_;
    QChart* chart_;
};

} // namespace quadcover
