#pragma once

#include "ui/figures/map_figure.h"

namespace quadcover {

/// The growth of a run's quadtree, each frame headed by its running total: one for each level or,
/// with `cellFrames`, that many at even steps from cell to cell. Valid while `map` lives.
/// Throws OptionError if the run has no quadtree.
[[nodiscard]] std::vector<Figure> playbackFigures(MapFigure& map,
                                                  const std::shared_ptr<const Run>& run,
                                                  const Page& page, int cellFrames = 0);

} // namespace quadcover
