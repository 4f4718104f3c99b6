#pragma once

// What a demand's file says of its own values.

#include <optional>
#include <string>

namespace quadcover {

/// For a unit such as "people/km2" or "persons per hectare": how many of its areas make a km². None
/// for any other.
[[nodiscard]] std::optional<double> densityUnitIn(const std::string& unit);

/// Of a file's name, a field's or a description.
[[nodiscard]] bool speaksOfDensity(const std::string& words);
[[nodiscard]] bool speaksOfCounts(const std::string& words);
[[nodiscard]] bool speaksOfPeople(const std::string& words);

} // namespace quadcover
