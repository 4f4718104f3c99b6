#pragma once

#include "core/io/scene/loaded_scene.h"

#include <span>
#include <string_view>

namespace quadcover {

/// A scene built into the program.
struct Example {
    std::string_view name;
    LoadedScene (*load)();
};

[[nodiscard]] std::span<const Example> allExamples();

/// Throws OptionError, with the names that exist.
[[nodiscard]] const Example& findExample(std::string_view name);
[[nodiscard]] inline LoadedScene loadExample(std::string_view name) {
    return findExample(name).load();
}

} // namespace quadcover
