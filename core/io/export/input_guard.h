#pragma once

#include "core/io/scene/loaded_scene.h"

#include <set>
#include <span>

namespace quadcover {

/// Throws OutputError if writing `path` would replace an input or a companion of one, unless the
/// sensors are written back over a file that holds nothing else.
void refuseToReplaceInput(const std::filesystem::path& path, std::span<const InputFile> inputs,
                          bool writesSensors = false);

/// The layers of the GeoPackage at `path` that must stay, by the same rule.
[[nodiscard]] std::set<std::string> inputLayersIn(const std::filesystem::path& path,
                                                  std::span<const InputFile> inputs,
                                                  bool writesSensors);

} // namespace quadcover
