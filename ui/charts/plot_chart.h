#pragma once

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
    /// Inside the axes.
    [[nodiscard]] QRectF area() const;
    /// Where a point of a series is drawn; for a bar, its end.
    [[nodiscard]] QPointF placeOf(std::size_t series, Point point) const;
    /// What the point or the bar at a place stands for; empty if there is none.
    [[nodiscard]] QString describe(QPointF place) const;

private:
    [[nodiscard]] bool isShown(std::size_t series) const;
    [[nodiscard]] Scales fittedScales() const;
    void addAxis(Qt::Alignment side, const QString& title, const QList<PlotScale::Tick>& ticks,
                 bool hasGrid);
    void addLines();
    void addBars();
    void paintFloor(QPainter& painter) const;
    void paintMarkers(QPainter& painter) const;
    void paintBarValues(QPainter& painter) const;

    Plot plot_;
    Look look_;
    QList<LegendEntry> styles_;
    Scales scales_;
    std::unique_ptr<QGraphicsScene> scene_;
    QChart* chart_;
};

} // namespace quadcover
