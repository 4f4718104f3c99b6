#pragma once

#include "core/io/scene/loaded_scene.h"

namespace quadcover {

/// The warning for a region whose outline is too coarse for its demand, and leaves people in the
/// sea. Empty if it is not, and for demand that merely goes on across a border. Throws Cancelled.
[[nodiscard]] std::string doubtAboutCoast(const LoadedScene& loaded, const DemandAccount& account,
                                          double regionArea, const Reading& reading);

} // namespace quadcover
