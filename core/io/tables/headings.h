#pragma once

#include "core/io/tables/cell_values.h"

#include <cstdint>

namespace quadcover {

enum class Role : std::uint8_t { None, Longitude, Latitude, X, Y, Position, Radius, Name };

/// What a column's heading means, in English, Spanish, French, German, Portuguese or Chinese.
struct Heading {
    /// Of an angle that is spread over several columns.
    enum class Part : std::uint8_t { Whole, Degrees, Minutes, Seconds, Hemisphere };

    explicit Heading(std::string_view text);

    Role role = Role::None;
    /// Of two headings with one role, the one that says nothing else is the surer.
    int sureness = 0;
    Part part = Part::Whole;
    bool isLongitudeFirst = false;
    std::optional<LengthUnit> unit{};
    /// A word that stands where a unit would, and is none of length.
    std::string strangeUnit{};
};

} // namespace quadcover
