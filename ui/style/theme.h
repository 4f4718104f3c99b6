#pragma once

#include <QColor>
#include <QList>
#include <QPalette>

namespace quadcover {

/// The colours of the map and of the window. The kinds of cell use Okabe and Ito's palette, and
/// the ramps change steadily in lightness, so that colour-blind readers can tell all of them apart.
struct Theme {
    bool isDark = false;
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    QColor land;
    QColor coast;
    QColor sensor;
    QColor accent;
    QColor fault;
    QColor gap;
    /// What only the selected sensors cover.
    QColor own;
    QColor interior;
    QColor exterior;
    QColor boundary;
    /// Boundary leaves by their rule. Those settled by Green's theorem keep `boundary`.
    QColor uniformLeaf;
    QColor hardLeaf;
    QList<QColor> heatRamp;
    QList<QColor> sampleRamp;
    /// From a bare zone to a covered one.
    QList<QColor> zoneRamp;
    bool isGrey = false;

    [[nodiscard]] static const Theme& light();
    [[nodiscard]] static const Theme& dark();
    /// For figures printed without colour.
    [[nodiscard]] static const Theme& grey();

    /// For the area under `level` sensors, of a scale that ends at `levels`.
    [[nodiscard]] QColor heat(double level, int levels) const;
    [[nodiscard]] QPalette palette() const;
};

/// The colour a fraction of the way along a ramp.
[[nodiscard]] QColor alongRamp(const QList<QColor>& ramp, double fraction);
[[nodiscard]] QColor withAlpha(QColor colour, double alpha);

} // namespace quadcover
