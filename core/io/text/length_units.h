#pragma once

#include <string_view>

namespace quadcover {

/// There is one object for each unit, so units are passed and compared as pointers. Null is none.
struct LengthUnit {
    std::string_view symbol;
    double metres = 1;
    /// Its names in several languages, as plainWords gives them, between spaces.
    std::string_view spellings;
};

/// By one word, as plainWords gives it.
[[nodiscard]] const LengthUnit* unitNamed(std::string_view word);

/// The unit that is all of `text`, as in "km", "(Nautical miles)" or "in km".
[[nodiscard]] const LengthUnit* unitIn(std::string_view text);

/// The one unit with a name that starts so, for a heading that a format has cut short.
[[nodiscard]] const LengthUnit* unitStartingWith(std::string_view start);

} // namespace quadcover
