#include "core/io/tables/angle_columns.h"

#include "core/io/text/words.h"
#include "core/surface/earth/sphere.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

using Part = Heading::Part;

bool holdsHemispheres(const TableLayout& layout, std::size_t column, char axis) {
    return layout.mostly(column, [axis](const TableCell& cell) {
        const std::optional<Hemisphere> side = parseHemisphere(cell.text);
        return side && (axis == 0 || side->axis == axis);
    });
}

bool holdsSixtieths(const TableLayout& layout, std::size_t column) {
    return layout.mostly(column, [](const TableCell& cell) {
        std::string digits = withPlainSigns(cell.text);
        std::erase_if(digits, [](char c) { return c == '\'' || c == '"'; });
        return std::abs(parseDecimal(digits, digits.find(',') != std::string::npos ? ',' : '.')
                            .value_or(99)) <= 60;
    });
}

bool holdsWholeNumbers(const TableLayout& layout, std::size_t column) {
    const auto isFractional = [](const TableCell* cell) {
        const double value = coordinateIn(*cell).value_or(Coordinate()).value;
        return value != std::trunc(value);
    };
    const std::vector<const TableCell*> cells = layout.cellsOf(column);
    return 10 * std::ranges::count_if(cells, isFractional) <= std::ssize(cells);
}

class PartFinder {
public:
    PartFinder(std::size_t column, const TableLayout& layout)
        : layout_(layout), start_(column), next_(column + 1), role_(layout.meaningOf(column).role) {
    }

    Column sixtieths(Part part) {
        const Heading& neighbour = layout_.meaningOf(next_);
        // Under a merged heading, the columns after the first have none.
        const bool isUnnamed = neighbour.words.empty() && next_ < layout_.header.size();
        if ((isUnnamed || (neighbour.part == part && isOurs(neighbour))) &&
            holdsSixtieths(layout_, next_)) {
            return next_++;
        }
        return named(part, [&](std::size_t column) { return holdsSixtieths(layout_, column); });
    }

    Column hemisphere(char axis) {
        const auto fits = [&](std::size_t column) {
            return holdsHemispheres(layout_, column, axis);
        };
        // A column of yes and no may be all N, and one of bearings all S.
        const auto isUnclaimed = [&](std::size_t column) {
            const Heading& heading = layout_.meaningOf(column);
            return heading.part == Part::Hemisphere
                       ? !heading.has(WordKind::Equipment) && !heading.has(WordKind::OtherQuantity)
                       : !heading.has(WordKind::Unknown) && heading.role != Heading::Role::Sector;
        };
        const auto isInitial = [&](std::size_t column) {
            return layout_.meaningOf(column).words.size() == 1 &&
                   layout_.meaningOf(column).words[0].text.size() <= 2;
        };
        for (const std::size_t column : {next_, start_ - 1}) {
            if (column < layout_.width && fits(column) && !namesSensors(column) &&
                (isUnclaimed(column) || (isUnsigned() && (axis == 'x' || isInitial(column)))) &&
                (column == next_ || axis != 0)) {
                return column;
            }
        }
        for (std::size_t column = 0; axis != 0 && column < layout_.width; ++column) {
            if (const Heading& heading = layout_.meaningOf(column);
                heading.part == Part::Hemisphere && isUnclaimed(column) && fits(column) &&
                (heading.role == role_ || heading.words.size() > 1 ||
                 !heading.words.front().text.starts_with("dir"))) {
                return column;
            }
        }
        return std::nullopt;
    }

private:
    /// Masts and their sectors are often called North or E.
    [[nodiscard]] bool namesSensors(std::size_t column) const {
        const Heading& heading = layout_.meaningOf(column);
        return heading.part != Part::Hemisphere &&
               (heading.role == Heading::Role::Name || heading.role == Heading::Role::Sector ||
                std::ranges::any_of(std::array{WordKind::Name, WordKind::Identifier,
                                               WordKind::Equipment, WordKind::Sector},
                                    [&](WordKind kind) { return heading.has(kind); }));
    }

    [[nodiscard]] bool isUnsigned() const {
        return std::ranges::none_of(layout_.cellsOf(start_), [](const TableCell* cell) {
            return coordinateIn(*cell).value_or(Coordinate()).value < 0;
        });
    }

    [[nodiscard]] bool isOurs(const Heading& heading) const {
        return heading.role == role_ || (heading.role == Heading::Role::None &&
                                         std::ranges::count_if(heading.words, [](const Word& word) {
                                             return word.kind != WordKind::Number;
                                         }) <= 1);
    }

    template <class Fits>
    [[nodiscard]] Column named(Part part, const Fits& fits) const {
        for (std::size_t column = 0; column < layout_.meanings.size(); ++column) {
            const Heading& heading = layout_.meanings[column];
            if (column != start_ && heading.role == role_ && heading.part == part && fits(column)) {
                return column;
            }
        }
        return std::nullopt;
    }

    const TableLayout& layout_;
    std::size_t start_;
    std::size_t next_;
    Heading::Role role_;
};

} // namespace

AxisColumns axisFrom(std::size_t column, const TableLayout& layout) {
    using Role = Heading::Role;
    const Heading& heading = layout.meaningOf(column);
    const bool isAngle = heading.role == Role::Longitude || heading.role == Role::Latitude;
    AxisColumns axis{column};
    PartFinder finder(column, layout);
    if (isAngle && holdsWholeNumbers(layout, column)) {
        axis.minutes = finder.sixtieths(Part::Minutes);
        axis.seconds = axis.minutes && holdsWholeNumbers(layout, *axis.minutes)
                           ? finder.sixtieths(Part::Seconds)
                           : std::nullopt;
    }
    const char letter = heading.role == Role::Longitude ? 'x' : 'y';
    axis.hemisphere = finder.hemisphere(isAngle ? letter : '\0');

    // Under "Longitude (W)", numbers that are all negative have their sign already.
    const bool areAllNegative =
        std::ranges::all_of(layout.cellsOf(column), [](const TableCell* cell) {
            return coordinateIn(*cell).value_or(Coordinate()).value <= 0;
        });
    if (heading.countsBackwards && !axis.hemisphere && !areAllNegative) {
        axis.factor = -1;
    }
    if (isAngle && (heading.has("rad") || heading.has("radians"))) {
        axis.factor /= kRadiansPerDegree;
    }
    return axis;
}

void settleLetterO(TableLayout& layout) {
    bool hasO = false;
    bool hasEast = false;
    bool hasWest = false;
    for (const TableRow& row : layout.sample) {
        if (!layout.placeIn(row)) {
            continue;
        }
        const auto both = layout.position
                              ? parsePosition(row[*layout.position].text, layout.notation)
                              : std::nullopt;
        for (const std::optional<Coordinate>& coordinate :
             {both ? both->first : layout.x.read(row, layout.notation),
              both ? both->second : layout.y.read(row, layout.notation)}) {
            if (const Hemisphere side = coordinate.value_or(Coordinate()).hemisphere;
                side.axis == 'x') {
                hasO = hasO || side.isLetterO;
                (side.isNegative ? hasWest : hasEast) |= !side.isLetterO;
            }
        }
    }
    const auto speaks = [&](std::string_view words) {
        return std::ranges::any_of(layout.meanings, [&](const Heading& heading) {
            return std::ranges::any_of(heading.words,
                                       [&](const Word& word) { return isAmong(word.text, words); });
        });
    };
    const bool isGerman =
        speaks(" breite breitengrad lange laenge langengrad laengengrad reichweite standort ");
    const bool isRomance = speaks(" latitud longitud latitudine nombre nom nome rayon raio portee "
                                  "alcance coordenadas coordonnees ");
    layout.notation.isOWest = hasEast != hasWest ? hasEast : !isGerman;
    layout.isOInDoubt = hasO && hasEast == hasWest && isGerman == isRomance;
}

} // namespace quadcover
