#pragma once

#include "core/io/project/project.h"
#include "core/io/source/source_file.h"

#include <string>

namespace quadcover {

// The text entries of a project file. Each reader takes back, to the last bit, what its writer
// gave.

[[nodiscard]] std::string regionText(const Region& region);
[[nodiscard]] Region regionIn(const std::string& text, Surface surface, const Refusal& refuse);

/// Without `isOn`, every sensor is on.
[[nodiscard]] std::string sensorsText(const LoadedScene& content, const std::vector<bool>& isOn);
/// Returns for each whether it is on.
std::vector<bool> readSensors(const std::string& text, LoadedScene& content, const Refusal& refuse);

[[nodiscard]] std::string districtsText(const Districts& districts);
[[nodiscard]] Districts districtsIn(const std::string& text, Surface surface,
                                    const Refusal& refuse);

} // namespace quadcover
