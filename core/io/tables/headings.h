#pragma once

#include "core/io/tables/vocabulary.h"
#include "core/io/text/length_units.h"

namespace quadcover {

/// What a column's heading means, going by all its words.
struct Heading {
    enum class Role : std::uint8_t {
        None,
        Longitude,
        Latitude,
        X,
        Y,
        Position,
        Radius,
        Diameter,
        Unit,
        Name,
        Sector
    };
    /// Doubtful is never taken unasked. Likely has a word that is not known.
    enum class Confidence : std::uint8_t { Doubtful, Likely, Certain };
    /// Of an angle that is spread over several columns.
    enum class Part : std::uint8_t { Whole, Degrees, Minutes, Seconds, Hemisphere };
    /// Which point of a grid's cell a coordinate is of, if it says so.
    enum class CellPoint : std::uint8_t { None, Centre, Corner };

    Heading() = default;
    explicit Heading(std::string_view text);

    [[nodiscard]] bool has(WordKind kind) const;
    [[nodiscard]] bool has(std::string_view word) const;
    [[nodiscard]] bool is(Role wanted) const {
        return role == wanted && confidence != Confidence::Doubtful;
    }

    std::vector<Word> words{};
    Role role = Role::None;
    Confidence confidence = Confidence::Doubtful;
    /// Orders the headings of one role and confidence: "radius" goes before "range".
    int rank = 0;
    Part part = Part::Whole;
    /// For "Longitude (W)" and "Latitude south": its numbers count the other way.
    bool countsBackwards = false;
    const LengthUnit* unit = nullptr;
    CellPoint cellPoint = CellPoint::None;
    /// The side of that cell, as in "x_mp_1km". It is no unit of the coordinate.
    double cellMetres = 0;
    /// What stands where a unit would, and is none of length.
    std::string strangeUnit{};
};

} // namespace quadcover
