#pragma once

#include "core/io/source/reading.h"
#include "core/io/tables/numbers.h"

namespace quadcover {

/// A radius that the user types. Without a unit of its own it has that of --radius-unit, if any.
/// Throws OptionError.
[[nodiscard]] Length lengthGiven(const std::string& text, const InputOptions& options);

/// Null if the user names none. Throws OptionError.
[[nodiscard]] const LengthUnit* radiusUnitGiven(const InputOptions& options);

/// In the scene's unit, which is `sceneMetres` long. A length without a unit is in `bareMetres`.
[[nodiscard]] double inSceneUnits(const Length& length, double sceneMetres, double bareMetres);

[[nodiscard]] constexpr bool isUsableRadius(double value) {
    return value >= 0 && value <= 1e140;
}

/// The radius of a new sensor: in km on the earth, where a bare number is in metres.
[[nodiscard]] double radiusGiven(const std::string& text, Surface surface,
                                 const InputOptions& options, Warnings& warnings);

} // namespace quadcover
