#include "core/io/world/countries.h"

#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/tables/field_values.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {

namespace {

/// By the even-odd rule, at whichever turn of longitude.
bool ringHolds(const Ring& ring, Point lonLat, const Box& bounds) {
    lonLat.x += 360 * std::ceil((bounds.min.x - lonLat.x) / 360);
    if (!bounds.contains(lonLat)) {
        return false;
    }
    bool isInside = false;
    forEachEdge(ring, [&](Point from, Point to) {
        if ((from.y > lonLat.y) != (to.y > lonLat.y) &&
            lonLat.x < from.x + (lonLat.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
            isInside = !isInside;
        }
    });
    return isInside;
}

bool countryHolds(const Country& country, Point lonLat) {
    const auto holds = [&](const Ring& ring) { return ringHolds(ring, lonLat, boundsOf(ring)); };
    const Point east{lonLat.x + 360 * std::ceil((country.bounds.min.x - lonLat.x) / 360), lonLat.y};
    return country.bounds.contains(east) &&
           std::ranges::any_of(country.land, [&](const Polygon& part) {
               return holds(part.outline) && std::ranges::none_of(part.holes, holds);
           });
}

/// Names that hold the words come before those that are only spelt like them.
std::string countriesLike(const std::string& name) {
    const std::string wanted = plainWords(trimmed(name));
    std::set<std::string> all;
    std::set<std::string> holding;
    for (const Country& country : builtInWorld().countries) {
        all.insert({country.name, country.localName()});
        if (wanted.size() >= 3 &&
            std::ranges::any_of(country.allNames(), [&](const std::string& other) {
                return plainWords(other).find(wanted) != std::string::npos;
            })) {
            holding.insert(country.localName());
        }
    }
    return nearestOf(holding.empty() ? all : holding, name, 4);
}

/// Chinese has no spaces between its words.
bool holdsWords(const std::string& name, const std::string& words) {
    const auto isLetterAt = [&](std::size_t at) {
        return at < name.size() && name[at] >= 'a' && name[at] <= 'z';
    };
    const std::size_t at = name.find(words);
    return at != std::string::npos && (at == 0 || !isLetterAt(at - 1)) &&
           !isLetterAt(at + words.size());
}

std::vector<const Country*>
countriesWithName(const std::function<bool(const std::string&)>& isWanted) {
    std::vector<const Country*> found;
    for (const Country& country : builtInWorld().countries) {
        if (std::ranges::any_of(country.allNames(), isWanted, plainWords)) {
            found.push_back(&country);
        }
    }
    return found;
}

} // namespace

std::vector<const Country*> countriesCalled(const std::string& name) {
    const std::string wanted = plainWords(trimmed(name));
    if (wanted.empty()) {
        return {};
    }
    for (const Country& country : builtInWorld().countries) {
        if (wanted == lowerCase(country.code) || wanted == lowerCase(country.longCode)) {
            return {&country};
        }
    }
    if (std::vector<const Country*> named =
            countriesWithName([&](const std::string& other) { return other == wanted; });
        !named.empty()) {
        return named;
    }
    // A word that more have, such as "Republic" or "Islands", names none of them.
    constexpr std::size_t kMostSharing = 4;
    const std::vector<const Country*> sharing =
        countriesWithName([&](const std::string& other) { return holdsWords(other, wanted); });
    return sharing.size() > 1 && sharing.size() <= kMostSharing ? sharing
                                                                : std::vector<const Country*>();
}

const Country& countryNamed(const std::string& name) {
    const std::vector<const Country*> found = countriesCalled(name);
    if (found.empty()) {
        throw OptionError(
            Message::tr(
                "--country is %1, which is no country's name or ISO code; the nearest are %2")
                .with(excerpt(name), countriesLike(name)));
    }
    if (found.size() > 1) {
        const auto withCode = [](const Country* country) {
            return excerpt(country->localName()) +
                   (country->code.empty() ? "" : " (" + country->code + ')');
        };
        throw InputError(Message::tr("--country is %1, which could mean several countries; give "
                                     "the name or the code of one: %2")
                             .with(excerpt(name), listOf(found, withCode)));
    }
    return *found.front();
}

const Country* countryAt(Point lonLat) {
    const std::vector<Country>& countries = builtInWorld().countries;
    const auto found = std::ranges::find_if(
        countries, [&](const Country& country) { return countryHolds(country, lonLat); });
    return found != countries.end() ? &*found : nullptr;
}

const Country* countryOfMost(std::span<const Point> lonLat) {
    constexpr std::size_t kMostTried = 200;
    std::map<const Country*, int> counts;
    int onLand = 0;
    for (std::size_t i = 0; i < lonLat.size(); i += 1 + lonLat.size() / kMostTried) {
        if (const Country* country = countryAt(lonLat[i])) {
            ++counts[country];
            ++onLand;
        }
    }
    const auto most =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return most != counts.end() && 2 * most->second >= onLand ? most->first : nullptr;
}

RegionData openCountries(const std::vector<std::string>& names) {
    std::vector<const Country*> chosen;
    const auto choose = [&](const Country& country) {
        if (std::ranges::count(chosen, &country) == 0) {
            chosen.push_back(&country);
        }
    };
    for (const std::string& name : names) {
        if (lowerCase(name) == kAllCountries) {
            std::ranges::for_each(builtInWorld().countries, choose);
        } else {
            choose(countryNamed(name));
        }
    }
    constexpr std::size_t kMostNamed = 5;
    const std::string source = chosen.size() > kMostNamed
                                   ? "Natural Earth 1:10m"
                                   : listOf(chosen, &Country::name) + " (Natural Earth 1:10m)";
    RegionData data{{.file = {source, "?"},
                     .format = "built-in",
                     .fields = {"name", "iso_a2", "iso_a3"},
                     .crs = kLonLat}};
    for (const Country* country : chosen) {
        data.layer.features.push_back(
            {.number = data.layer.features.size() + 1,
             .shapes = {country->land},
             .attributes = {{0, {country->name}}, {1, {country->code}}, {2, {country->longCode}}}});
    }
    data.account.file = source;
    data.account.format = data.layer.format;
    data.isBuiltIn = true;
    return data;
}

} // namespace quadcover
