#include "core/io/world/find_place.h"

#include "core/io/tables/angles.h"
#include "core/io/text/words.h"
#include "core/io/world/countries.h"

#include <algorithm>
#include <numbers>

namespace quadcover {

namespace {

/// About a hundred kilometres across.
Box surroundingsOf(Point lonLat) {
    constexpr double kReach = 0.5;
    if (const double pole = std::copysign(90, lonLat.y); std::abs(pole - lonLat.y) <= kReach) {
        return {{-180, std::max(-90.0, pole - 2 * kReach)},
                {180, std::min(90.0, pole + 2 * kReach)}};
    }
    const double narrowing = std::cos(lonLat.y * std::numbers::pi / 180);
    const Point reach{kReach / narrowing, kReach};
    return {lonLat - reach, lonLat + reach};
}

std::vector<Place> placesAtCoordinates(const Coordinate& first, const Coordinate& second) {
    const bool mayBeLatitudeFirst = first.hemisphere.axis != 'x' && second.hemisphere.axis != 'y';
    const bool mayBeLongitudeFirst = first.hemisphere.axis != 'y' && second.hemisphere.axis != 'x';
    std::vector<Place> places;
    for (const auto& [isPossible, place] :
         {std::pair(mayBeLatitudeFirst, Point{second.value, first.value}),
          {mayBeLongitudeFirst && (!mayBeLatitudeFirst || first.value != second.value),
           {first.value, second.value}}}) {
        if (isPossible && std::abs(place.y) <= 90 && std::abs(place.x) <= 360) {
            places.push_back({"", surroundingsOf(place), countryAt(place), false, place});
        }
    }
    return places;
}

enum class NameMatch : std::uint8_t { Whole, Start, LaterWord, None };

NameMatch matchOf(const std::string& plainName, const std::string& wanted) {
    if (plainName.starts_with(wanted)) {
        return plainName.size() == wanted.size() ? NameMatch::Whole : NameMatch::Start;
    }
    const std::size_t at = plainName.find(wanted);
    return at != std::string::npos && (plainName[at - 1] == ' ' || plainName[at - 1] == '-')
               ? NameMatch::LaterWord
               : NameMatch::None;
}

NameMatch matchOf(const Country& country, const std::string& wanted) {
    NameMatch best = wanted == lowerCase(country.code) || wanted == lowerCase(country.longCode)
                         ? NameMatch::Start
                         : NameMatch::None;
    for (const std::string& name : country.allNames()) {
        best = std::min(best, matchOf(plainWords(name), wanted));
    }
    return best;
}

const std::vector<std::string>& plainCityNames() {
    static const std::vector<std::string> kNames = [] {
        std::vector<std::string> names;
        for (const City& city : builtInCities()) {
            names.push_back(plainWords(city.name));
        }
        return names;
    }();
    return kNames;
}

} // namespace

std::vector<Place> findPlaces(std::string_view typed, std::size_t most) {
    if (const auto position = parsePosition(typed)) {
        return placesAtCoordinates(position->first, position->second);
    }
    const std::size_t comma = std::min(typed.find(','), typed.size());
    const std::string wanted = plainWords(trimmed(typed.substr(0, comma)));
    const std::string within = plainWords(trimmed(typed.substr(std::min(comma + 1, typed.size()))));
    if (wanted.empty()) {
        return {};
    }
    // Equal matches keep the order in which they are added.
    std::multimap<NameMatch, Place> found;
    std::map<std::string, const Country*> countries;
    const std::vector<const Country*> called = countriesCalled(wanted);
    for (const Country& country : builtInWorld().countries) {
        if (within.empty() || matchOf(country, within) != NameMatch::None) {
            countries[country.code] = &country;
        }
        const bool sharesName = called.size() > 1 && std::ranges::count(called, &country) > 0;
        if (const NameMatch match = sharesName ? NameMatch::Whole : matchOf(country, wanted);
            match != NameMatch::None && within.empty()) {
            found.emplace(match,
                          Place{country.localName(), country.mainlandBounds(), &country, true});
        }
    }
    const std::vector<City>& cities = builtInCities();
    std::map<NameMatch, std::size_t> counts;
    for (std::size_t i = 0; i < cities.size(); ++i) {
        const NameMatch match = matchOf(plainCityNames()[i], wanted);
        if (match == NameMatch::None) {
            continue;
        }
        // The countries have French Guiana and its like as parts of others.
        const auto country = countries.find(cities[i].countryCode);
        if ((within.empty() || country != countries.end()) && counts[match]++ < most) {
            found.emplace(match, Place{cities[i].name, surroundingsOf(cities[i].place),
                                       country != countries.end() ? country->second
                                                                  : countryAt(cities[i].place),
                                       false, cities[i].place});
        }
    }
    std::vector<Place> places;
    for (auto next = found.begin(); next != found.end() && places.size() < most; ++next) {
        places.push_back(std::move(next->second));
    }
    return places;
}

} // namespace quadcover
