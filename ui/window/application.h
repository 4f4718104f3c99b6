#pragma once

#include "core/io/input.h"

#include <string>

namespace quadcover {

/// Whether a window could be opened.
[[nodiscard]] bool hasDisplay();

/// Gives a new QApplication its name, its style and its icon.
void setUpApplication();

/// Shows a scene and returns when the window is closed. A built-in scene has its name as `title`.
void runWindow(LoadedScene scene, const std::string& title, bool isExample);

} // namespace quadcover
