#pragma once

#include "core/io/world/world.h"

#include <string_view>

namespace quadcover {

/// A country, a city, or a pair of coordinates.
struct Place {
    /// Empty for coordinates.
    std::string name{};
    /// What a view of it should hold, in degrees.
    Box bounds{};
    /// Itself, or the one that it lies in. Null at sea.
    const Country* country = nullptr;
    bool isCountry = false;
    /// Where it is, unless it is a country.
    Point point{};
};

/// The best `most` for what has been typed so far: whole names before their beginnings, countries
/// before cities, and larger cities first. "Cuenca, Spain" picks among cities of one name. Two
/// numbers are latitude and longitude, unless their letters or their sizes say otherwise.
[[nodiscard]] std::vector<Place> findPlaces(std::string_view typed, std::size_t most);

} // namespace quadcover
