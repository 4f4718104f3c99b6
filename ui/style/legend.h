#pragma once

#include <QColor>
#include <QFontMetricsF>
#include <QIcon>
#include <QList>
#include <QPainter>

namespace quadcover {

struct LegendEntry {
    /// Those from Disc on are the markers of charts.
    enum class Mark : std::uint8_t {
        Square,
        Ring,
        Line,
        Dashes,
        Dot,
        Cross,
        Disc,
        Block,
        Diamond,
        Up,
        Down,
        Star,
        Plus,
        Saltire,
        Left
    };

    QString label;
    QColor fill;
    QColor line = Qt::transparent;
    Mark mark = Mark::Square;
    /// The figure that goes with it, if any.
    QString value{};
    bool isSwitchedOff = false;

    friend bool operator==(const LegendEntry&, const LegendEntry&) = default;
};

/// Paints an entry's symbol to fill `rect`.
void paintMark(QPainter& painter, const QRectF& rect, const LegendEntry& entry);

/// The places of entries that flow like words, from the origin and within `width`.
[[nodiscard]] QList<QRectF> flowLegend(const QList<LegendEntry>& entries,
                                       const QFontMetricsF& metrics, double width);

/// The symbol and the label.
void paintLegendEntry(QPainter& painter, const QRectF& place, const LegendEntry& entry,
                      const QColor& ink);

/// Centres the entries along the bottom of `area`, in the painter's font. Returns their height.
double paintLegendAtBottom(QPainter& painter, const QRectF& area, const QList<LegendEntry>& entries,
                           const QColor& ink);

[[nodiscard]] QIcon markIcon(const LegendEntry& entry, double pixelRatio);

} // namespace quadcover
