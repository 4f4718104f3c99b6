#pragma once

#include "ui/figures/map_figure.h"

namespace quadcover {

/// A run's playback, each frame headed by its running total: one for each level of a quadtree or,
/// with `cellFrames`, that many at even steps. Valid while `map` lives. Throws OptionError if there
/// is nothing to play.
[[nodiscard]] std::vector<Figure> playbackFigures(MapFigure& map,
                                                  const std::shared_ptr<const Run>& run,
                                                  const Page& page, int cellFrames = 0);

} // namespace quadcover
