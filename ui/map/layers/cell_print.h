#pragma once

#include "ui/map/layers/layer.h"

namespace quadcover {

/// The cells of one kind as outlines and fills of their own, for a figure.
void printCells(const PaintContext& context, CellKind kind);

/// How many of them the camera sees.
[[nodiscard]] std::size_t shownCellCount(const Picture& picture, const Camera& camera,
                                         CellKind kind);

/// The entries of their legend that the camera sees.
[[nodiscard]] QList<LegendEntry> cellLegendInView(const Picture& picture, const Camera& camera,
                                                  CellKind kind);

} // namespace quadcover
