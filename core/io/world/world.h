#pragma once

// The world that is built into the program. resources/world/derive-world makes its data.

#include "core/geometry/box.h"
#include "quadcover/scene.h"

#include <map>
#include <string>
#include <vector>

namespace quadcover {

constexpr const char* kLandCredit = "Natural Earth";
constexpr const char* kCitiesCredit = "GeoNames (CC BY 4.0)";

struct Country {
    /// In English.
    std::string name;
    /// ISO 3166-1 alpha-2 and alpha-3. Disputed lands have none.
    std::string code;
    std::string longCode;
    /// By the codes of the languages.
    std::map<std::string, std::string> translations{};
    std::vector<std::string> aliases{};
    /// Not repaired. A part that crosses the antimeridian runs on past ±180°.
    Region land{};
    Box bounds{};

    /// In the language in use.
    [[nodiscard]] const std::string& localName() const;
    /// In every language, and without the codes.
    [[nodiscard]] std::vector<std::string> allNames() const;
    /// The bounds of its largest part and of those near that.
    [[nodiscard]] Box mainlandBounds() const;
};

/// Natural Earth's countries and borders at 1:10m, and its lakes at 1:50m.
struct World {
    std::vector<Country> countries;
    std::vector<Ring> borders;
    Region lakes;
};

/// From GeoNames: the capitals, and the places of 5,000 people or more.
struct City {
    std::string name;
    std::string countryCode;
    Point place;
    double population = 0;
    bool isCapital = false;
};

// Each is unpacked at its first call, which takes a fraction of a second, on any thread.

[[nodiscard]] const World& builtInWorld();
/// The largest first.
[[nodiscard]] const std::vector<City>& builtInCities();

} // namespace quadcover
