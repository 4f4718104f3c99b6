#pragma once

#include "core/io/regions/region_data.h"
#include "core/io/world/world.h"

#include <span>

namespace quadcover {

/// Stands for every country, and so with a window for the land in it.
constexpr const char* kAllCountries = "all";

/// By a name in any language, case or accents, or by an ISO code. Throws OptionError with the
/// nearest names.
[[nodiscard]] const Country& countryNamed(const std::string& name);

/// Null at sea.
[[nodiscard]] const Country* countryAt(Point lonLat);

/// The one that holds the most of these places, if it holds half of those on land. Else null.
[[nodiscard]] const Country* countryOfMost(std::span<const Point> lonLat);

/// As if read from a file whose features have the fields name, iso_a2 and iso_a3. Throws
/// OptionError.
[[nodiscard]] RegionData openCountries(const std::vector<std::string>& names);

} // namespace quadcover
