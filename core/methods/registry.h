#pragma once

#include "core/methods/method.h"

namespace quadcover {

[[nodiscard]] std::span<const Method> allMethods();

/// Throws OptionError, with the names that exist.
[[nodiscard]] const Method& findMethod(std::string_view name);

/// validate() for options whose levels go to the exact method, and the rest to the one that they
/// name.
void validateLevelsApart(Options options);

/// What the window, figures and exports begin with: the paper's cells over eight exact levels.
[[nodiscard]] inline Options showingOptions() {
    return {.method = "aqbf", .levels = 8};
}

} // namespace quadcover
