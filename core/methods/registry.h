#pragma once

#include "core/methods/method.h"
#include "core/surface/flat_scene.h"

namespace quadcover {

[[nodiscard]] std::span<const Method> allMethods();

/// Throws OptionError, with the names that exist.
[[nodiscard]] const Method& findMethod(std::string_view name);

/// Throws OptionError unless the method exists and every parameter is in its range.
void checkOptions(const Options& options);

/// Runs the method that valid `options` name.
[[nodiscard]] Coverage measureSheets(std::span<const Sheet> sheets, const Options& options,
                                     Job& job);

/// The same, on the sheets that the method asks for.
[[nodiscard]] Coverage measureScene(const FlatScene& scene, const Options& options, Job& job);

/// checkOptions for a display, in which the exact method gives the levels and the named method
/// gives the union alone.
void checkDisplayOptions(Options options);

/// What the window, figures and exports begin with: the paper's cells over eight exact levels.
[[nodiscard]] inline Options defaultDisplayOptions() {
    return {.method = "aqbf", .levels = 8};
}

} // namespace quadcover
