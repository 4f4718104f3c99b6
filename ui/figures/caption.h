#pragma once

// The line under a figure that lets a reader repeat it and cite it.

#include "quadcover/coverage.h"
#include "ui/figures/map_figure.h"

namespace quadcover {

/// The method, with those of ε and the seed that it uses.
[[nodiscard]] QString captionOfRun(const Options& options);
[[nodiscard]] QString captionOfComparison(const Options& options);

/// Adds whose data it shows: the scene's `credit`, and that of the basemap if it `showsWorld`.
[[nodiscard]] QString withCredits(const QString& caption, const QString& credit, bool showsWorld);
[[nodiscard]] QString captionOfMap(const MapContent& map, const QString& credit);

} // namespace quadcover
