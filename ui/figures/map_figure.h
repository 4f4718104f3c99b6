#pragma once

#include "ui/figures/page.h"
#include "ui/map/layers/layer.h"

namespace quadcover {

/// What a map shows.
struct MapContent {
    Picture picture;
    /// Opacities by the layers' ids.
    QHash<QString, double> layers;
    /// On the map. Without it, the whole scene.
    std::optional<Box> view{};
    /// On the map: a part to show enlarged in a corner.
    std::optional<Box> inset{};
};

/// A map with its axes, scale bar, legend and colour bar. Paints on any one thread.
class MapFigure {
public:
    /// Of the page it takes the palette, and the dpi for layers too heavy to be vectors.
    MapFigure(MapContent content, const Page& page, std::stop_token stop = {});

    /// Valid while this lives. May throw OptionError, if the page is too small, or Cancelled.
    [[nodiscard]] PaintFigure painting(const Playhead& playhead = {});
    /// Widens a view of the whole scene to the root squares, with which a playback begins.
    void showRoots();

    /// The titles of the layers that have been painted as images.
    [[nodiscard]] const QStringList& imageLayers() const { return imageLayers_; }

private:
    void paint(QPainter& painter, const QRectF& area);
    void paintLayers(QPainter& painter, const Camera& camera);
    [[nodiscard]] Camera cameraWithin(QSizeF room) const;
    [[nodiscard]] QList<LegendEntry> legend(const PaintContext& context) const;

    MapContent content_;
    Box roots_;
    /// The length in points of the layers' pixel. Lines grow with the type.
    double unit_;
    int dpi_;
    std::stop_token stop_;
    Rasters rasters_;
    QStringList imageLayers_;
};

/// From ids, where "cells" also stands for all three kinds and "region" brings its outline.
/// Throws OptionError.
[[nodiscard]] QHash<QString, double> layersNamed(const QStringList& names);

} // namespace quadcover
