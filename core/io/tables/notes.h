#pragma once

#include "core/io/tables/headings.h"

namespace quadcover {

/// What a title, a comment or a footer says of a column of radii.
struct NoteMeaning {
    const LengthUnit* unit = nullptr;
    /// Whether words that are not known stand beside the unit.
    bool isLoose = false;
    /// It calls the column a diameter, or another quantity altogether.
    bool saysDiameter = false;
    bool saysOther = false;
};

/// A note is judged clause by clause, and a clause by all its words, as a heading is: "Radii in km"
/// and "Units: miles" name the unit, and "Distance to the road in ft" does not.
[[nodiscard]] NoteMeaning meaningOfNote(std::string_view note, const Heading& column);

} // namespace quadcover
