#pragma once

// The text in a KML file, as Google Earth accepts it and people therefore write it.

#include "quadcover/scene.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace quadcover {

/// Well-formed XML in spite of bare ampersands, control characters and HTML in descriptions. The
/// lines keep their numbers.
[[nodiscard]] std::string mendedKml(std::string_view text);

/// Reads "lon,lat,height lon,lat,height", also with spaces after the commas or with commas between
/// the points. Nothing if the points cannot be told apart.
[[nodiscard]] std::optional<Ring> parseKmlCoordinates(std::string_view written, bool& hasHeights);

/// The names and values in a balloon: the rows of a table of two columns, or lines like
/// "Radius: 4 km".
[[nodiscard]] std::vector<std::pair<std::string, std::string>>
fieldsInBalloon(std::string_view html);

} // namespace quadcover
