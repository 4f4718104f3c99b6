#include "core/io/world/world.h"

#include "core/geometry/rings.h"
#include "core/io/formats/decoders.h"
#include "core/io/regions/to_degrees.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/text/language.h"
#include "core/io/text/words.h"

#include <QFile>

#include <algorithm>
#include <stdexcept>

namespace quadcover {

namespace {

SourceFile worldResource(const char* name) {
    QFile file(QStringLiteral(":/world/") + name);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the program was built without its map of the world");
    }
    return {name, file.readAll().toStdString()};
}

Country countryOf(Feature& feature, const std::vector<std::string>& fields) {
    const auto value = [&](const std::string& field) {
        return feature.valueOf(
            static_cast<std::size_t>(std::ranges::find(fields, field) - fields.begin()));
    };
    Country country{std::string(value("name")), std::string(value("iso_a2")),
                    std::string(value("iso_a3"))};
    for (const Language& language : kLanguages) {
        if (const std::string_view name = value(std::string("name_") + language.code);
            !name.empty()) {
            country.translations.emplace(language.code, name);
        }
    }
    for (const std::string_view alias : splitAt(value("aliases"), "|")) {
        country.aliases.emplace_back(alias);
    }
    country.land = std::move(feature.shapes.polygons);
    country.bounds = boundsOf(country.land);
    return country;
}

/// One that is another country's too, as "Congo" is, stays an alias and gives way to the next.
void takeUnsharedName(Country& country, const std::vector<Country>& all) {
    const auto isShared = [&](const std::string& name) {
        return std::ranges::any_of(all, [&](const Country& other) {
            return &other != &country && std::ranges::count(other.aliases, name) > 0;
        });
    };
    if (isShared(country.name)) {
        std::erase_if(country.translations,
                      [&](const auto& translation) { return translation.second == country.name; });
        const auto own = std::ranges::find_if_not(country.aliases, isShared);
        country.name = own != country.aliases.end() ? *own : country.name;
    }
}

World unpackWorld() {
    const InputOptions options;
    Warnings warnings;
    const Reading reading{options, warnings};
    World world;
    for (DataLayer& layer :
         decodeFile(worldResource("world.topojson.gz"), {reading, DecodeRequest::Purpose::Region})
             .layers) {
        if (layer.name == "borders") {
            world.borders = std::move(layer.features.front().shapes.lines);
        } else if (layer.name == "lakes") {
            world.lakes = std::move(layer.features.front().shapes.polygons);
        } else {
            toDegrees(layer.features, kLonLat, layer.file, reading);
            for (Feature& feature : layer.features) {
                world.countries.push_back(countryOf(feature, layer.fields));
            }
        }
    }
    for (Country& country : world.countries) {
        takeUnsharedName(country, world.countries);
    }
    return world;
}

std::vector<City> unpackCities() {
    const std::shared_ptr<const std::string> text = worldResource("cities.tsv.gz").bytes();
    std::vector<City> cities;
    for (const std::string_view line : splitAt(*text, "\n")) {
        const std::vector<std::string_view> cells = splitAt(line, "\t");
        const auto number = [&](std::size_t i) { return parseNumber(cells.at(i)).value_or(0); };
        cities.push_back({std::string(cells.at(0)),
                          std::string(cells.at(1)),
                          {number(2), number(3)},
                          number(4),
                          number(5) != 0});
    }
    return cities;
}

} // namespace

const std::string& Country::localName() const {
    const auto found = translations.find(languageInUse());
    return found != translations.end() ? found->second : name;
}

std::vector<std::string> Country::allNames() const {
    std::vector<std::string> names{name};
    for (const auto& [language, translation] : translations) {
        names.push_back(translation);
    }
    names.insert(names.end(), aliases.begin(), aliases.end());
    return names;
}

Box Country::mainlandBounds() const {
    const auto areaOf = [](const Polygon& part) { return std::abs(signedArea(part.outline)); };
    const Box largest = boundsOf(std::ranges::max_element(land, {}, areaOf)->outline);
    const Box near = Box::around(largest.centre(), std::max(0.6 * largest.longerSide(), 4.0));
    Box mainland = largest;
    for (const Polygon& part : land) {
        const Box box = boundsOf(part.outline);
        const Box beside =
            box.relativeTo({360 * std::round((box.centre().x - largest.centre().x) / 360), 0});
        if (near.contains(beside.centre())) {
            mainland.include(beside);
        }
    }
    return mainland;
}

const World& builtInWorld() {
    static const World kWorld = unpackWorld();
    return kWorld;
}

const std::vector<City>& builtInCities() {
    static const std::vector<City> kCities = unpackCities();
    return kCities;
}

} // namespace quadcover
