#include "core/io/sensors/columns.h"

#include "core/io/words.h"

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {
namespace {

using namespace std::string_view_literals;

constexpr std::array kLongitudeNames{"lon"sv, "longitude"sv, "lng"sv, "long"sv};
constexpr std::array kLatitudeNames{"lat"sv, "latitude"sv};
constexpr std::array kXNames{"x"sv};
constexpr std::array kYNames{"y"sv};
constexpr std::array kRadiusNames{"radius"sv, "r"sv, "range"sv};
constexpr std::array kLabelNames{"name"sv};

struct LengthUnit {
    std::string_view symbol;
    double metres;
};

constexpr std::array kLengthUnits{LengthUnit{"m", 1}, LengthUnit{"km", 1000},
                                  LengthUnit{"ft", 0.3048}, LengthUnit{"mi", 1609.344},
                                  LengthUnit{"nmi", 1852}};

/// "Radius (km)" and "radius_km" are both the word "radius" with the suffix "km".
struct Heading {
    explicit Heading(std::string_view cell) {
        std::string plain = lowerCase(cell);
        std::ranges::replace_if(
            plain, [](char c) { return "_()[]"sv.find(c) != std::string_view::npos; }, ' ');
        const std::string_view words = trimmed(plain);
        word = words.substr(0, words.find(' '));
        suffix = trimmed(words.substr(word.size()));
    }

    std::string word;
    std::string suffix;
};

const LengthUnit* unitNamed(std::string_view symbol) {
    const auto* unit = std::ranges::find(kLengthUnits, symbol, &LengthUnit::symbol);
    return unit == kLengthUnits.end() ? nullptr : unit;
}

} // namespace

SensorColumns findColumns(const TableRow& header, const Refusal& refuse) {
    const auto find = [&](std::span<const std::string_view> names, bool takesUnit = false) {
        std::optional<std::size_t> found;
        for (std::size_t i = 0; i < header.cells.size(); ++i) {
            const Heading heading(header.cells[i]);
            const bool hasFittingSuffix =
                heading.suffix.empty() || (takesUnit && unitNamed(heading.suffix) != nullptr);
            if (std::ranges::count(names, heading.word) == 0 || !hasFittingSuffix) {
                continue;
            }
            if (found) {
                refuse(Message::tr("the columns %1 and %2 mean the same; rename one of them")
                           .with(excerpt(header.cells[*found]), excerpt(header.cells[i])),
                       header.line);
            }
            found = i;
        }
        return found;
    };

    const bool inDegrees = find(kLongitudeNames) && find(kLatitudeNames);
    const std::optional<std::size_t> x = inDegrees ? find(kLongitudeNames) : find(kXNames);
    const std::optional<std::size_t> y = inDegrees ? find(kLatitudeNames) : find(kYNames);
    const std::optional<std::size_t> radius = find(kRadiusNames, true);
    if (!x || !y || !radius) {
        refuse(Message::tr("the header is %1; it must name the columns x,y,r or "
                           "lon,lat,radius_m, with commas between them")
                   .with(excerpt(listOf(header.cells, std::identity()))),
               header.line);
    }
    const LengthUnit* unit = unitNamed(Heading(header.cells[*radius]).suffix);
    return {*x,        *y,
            *radius,   find(kLabelNames),
            inDegrees, unit != nullptr ? std::optional(unit->metres) : std::nullopt};
}

} // namespace quadcover
