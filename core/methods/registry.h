#pragma once

#include "core/methods/method.h"

namespace quadcover {

[[nodiscard]] std::span<const Method> allMethods();

/// Throws OptionError, with the names that exist.
[[nodiscard]] const Method& findMethod(std::string_view name);

/// validate() for options whose levels go to the exact method, and the rest to the one that they
/// name.
void validateLevelsApart(Options options);

} // namespace quadcover
