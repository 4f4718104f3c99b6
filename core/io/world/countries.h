#pragma once

#include "core/io/regions/region_data.h"
#include "core/io/world/world.h"

#include <span>

namespace quadcover {

/// Stands for every country, and so with a window for the land in it.
constexpr const char* kAllCountries = "all";

/// The one that has this name, in any language, case or accents, or this ISO code. Several if they
/// share it, whole as "Congo" or in part as "Korea". "Guinea" is the whole name of only one.
[[nodiscard]] std::vector<const Country*> countriesCalled(const std::string& name);

/// Likewise, where there is just one. Throws InputError with those that share the name, or
/// OptionError with the nearest names.
[[nodiscard]] const Country& countryNamed(const std::string& name);

/// Null at sea.
[[nodiscard]] const Country* countryAt(Point lonLat);

/// The one that holds the most of these places, if it holds half of those on land. Else null.
[[nodiscard]] const Country* countryOfMost(std::span<const Point> lonLat);

/// As if read from a file whose features have the fields name, iso_a2 and iso_a3. Throws as
/// countryNamed() does.
[[nodiscard]] RegionData openCountries(const std::vector<std::string>& names);

} // namespace quadcover
