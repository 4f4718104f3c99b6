#pragma once

#include "core/methods/method.h"

namespace quadcover {

[[nodiscard]] std::span<const Method> allMethods();

/// Throws OptionError, with the names that exist.
[[nodiscard]] const Method& findMethod(std::string_view name);

} // namespace quadcover
