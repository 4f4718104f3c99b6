#pragma once

#include "ui/map/tools/tool.h"

namespace quadcover {

/// Paints what must follow the camera and the mouse at once, over the layers: the selection, the
/// inspected cell, gap or zone, the grid's labels, the scale bar, and a word to the user of an
/// empty scene.
void paintOverlay(QPainter& painter, const ToolContext& context);

} // namespace quadcover
