#pragma once

#include <QColor>
#include <QList>
#include <QPalette>

namespace quadcover {

/// The colours of the map and of the window. The world is grey, multiplicity is the one ramp, and
/// the ramps change steadily in lightness, so that colour-blind readers can follow them.
struct Theme {
    bool isDark = false;
    QColor paper;
    QColor ink;
    QColor faintInk;
    QColor grid;
    QColor sea;
    /// Land that is not the region's. On the plane, where there is none, the region has this
    /// colour.
    QColor land;
    QColor border;
    QColor placeName;
    /// On the earth. It lets a trace of the coasts and borders through.
    QColor region;
    QColor coast;
    QColor sensor;
    /// On the map, for what the user is acting on and for nothing else.
    QColor accent;
    /// Of links and of selected text in the window.
    QColor link;
    QColor fault;
    QColor gap;
    /// Each where it is densest.
    QColor demand;
    QColor uncoveredDemand;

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
