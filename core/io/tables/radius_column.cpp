#include "core/io/tables/radius_column.h"

#include "core/base/message.h"
#include "core/io/tables/notes.h"
#include "core/io/tables/radius_unit.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

bool holdsLength(const TableCell& cell) {
    return lengthIn(cell).has_value();
}

/// Whether its cells or the other headings speak against a heading that is a radius only by custom.
bool isBelied(const TableLayout& layout, std::size_t column) {
    const Heading& heading = layout.meaningOf(column);
    if (heading.has(WordKind::Radius)) {
        return false;
    }
    const auto stands = [&](std::string_view word) {
        return std::ranges::any_of(layout.meanings, [&](const Heading& other) {
            return other.words.size() == 1 && other.has(word);
        });
    };
    const bool hasUnit = heading.unit != nullptr || unitColumnOf(column, layout) ||
                         layout.mostly(column, [](const TableCell& cell) {
                             return lengthIn(cell).value_or(Length()).unit != nullptr;
                         });
    const auto allUpTo = [&](double most) {
        const std::vector<const TableCell*> cells = layout.cellsOf(column);
        return !cells.empty() && std::ranges::all_of(cells, [&](const TableCell* cell) {
            return numberIn(*cell).value_or(0) <= most;
        });
    };
    const bool isColour = heading.has("r") && stands("g") && stands("b");
    // In English a radio is a device, and OpenCelliD's is "LTE".
    const bool isDevice = heading.has("radio") && !layout.cellsOf(column).empty() &&
                          ((heading.words.size() == 1 && (stands("latitude") || stands("name"))) ||
                           !layout.mostly(column, holdsLength));
    const bool isShare = !heading.has(WordKind::Range) && !heading.has(WordKind::Diameter) &&
                         !heading.has(WordKind::RadiusLetter) && allUpTo(100);
    const bool isFlag =
        layout.isInDegrees && allUpTo(1) && layout.mostly(column, [](const TableCell& cell) {
            return cell.text == "0" || cell.text == "1";
        });
    // A bare diameter of a metre or two is a dish's.
    const bool isDish = heading.role == Heading::Role::Diameter && layout.isInDegrees &&
                        !heading.has(WordKind::Coverage) && heading.unit != nullptr &&
                        allUpTo(20 / heading.unit->metres);
    const bool isNotedAsOther = std::ranges::any_of(layout.notes, [&](const std::string& note) {
        return meaningOfNote(note, heading).saysOther;
    });
    const bool isOfSurvey = heading.has(WordKind::Range) && stands("township");
    return isColour || isDish || isNotedAsOther ||
           (!hasUnit && (isDevice || isShare || isOfSurvey || (isFlag && !heading.has("r"))));
}

/// As "radius_m" beside "radius_km" may.
bool sayTheSame(const TableLayout& layout, std::size_t a, std::size_t b) {
    const auto metres = [&](const TableRow& row, std::size_t column) {
        const Heading& heading = layout.meaningOf(column);
        const Length length = lengthIn(row[column]).value_or(Length());
        const LengthUnit* unit = length.unit != nullptr ? length.unit : heading.unit;
        return length.value * (unit != nullptr ? unit->metres : 1) /
               (heading.role == Heading::Role::Diameter ? 2 : 1);
    };
    return std::ranges::all_of(layout.sample, [&](const TableRow& row) {
        return row[b].text.empty() ||
               std::abs(metres(row, a) - metres(row, b)) <= 0.01 * metres(row, a);
    });
}

/// What QuadCover writes may be followed by any other columns.
bool isOwnExport(const TableLayout& layout) {
    const auto startsWith = [&](std::initializer_list<const char*> names) {
        return layout.header.size() >= names.size() &&
               std::equal(names.begin(), names.end(), layout.header.begin(),
                          [](const char* name, const std::string& text) {
                              return lowerCase(text) == name;
                          });
    };
    return startsWith({"name", "lon", "lat", "radius_km"}) ||
           startsWith({"name", "x", "y", "radius"});
}

void byHeading(TableLayout& layout) {
    std::vector<RankedColumn> ranked =
        rankColumns(layout, {Heading::Role::Radius, Heading::Role::Diameter}, holdsLength);
    std::erase_if(ranked, [&](const RankedColumn& each) { return isBelied(layout, each.column); });
    // A bare letter yields to any heading that has a unit of length.
    const auto hasUnit = [&](const RankedColumn& each) {
        return layout.meaningOf(each.column).unit != nullptr;
    };
    for (RankedColumn& each : ranked) {
        const Heading& heading = layout.meaningOf(each.column);
        each.score -= heading.words.size() == 1 && heading.has(WordKind::RadiusLetter) &&
                              std::ranges::any_of(ranked, hasUnit)
                          ? 5
                          : 0;
    }
    std::ranges::stable_sort(ranked, std::greater(), &RankedColumn::score);
    if (ranked.empty()) {
        for (std::size_t column = layout.meanings.size(); column-- > 0;) {
            const Heading::Role role = layout.meanings[column].role;
            if ((role == Heading::Role::Radius || role == Heading::Role::Diameter) &&
                layout.mostly(column, holdsLength)) {
                layout.doubtfulRadius = column;
            }
        }
        return;
    }
    const std::size_t best = ranked.front().column;
    layout.radius = best;
    layout.isDiameter = layout.meaningOf(best).role == Heading::Role::Diameter;
    layout.reasons["radius"] = Message::tr("by its heading").text();
    const auto rival =
        std::find_if(ranked.begin() + 1, ranked.end(), [&](const RankedColumn& other) {
            return layout.mostly(other.column, holdsLength) &&
                   !sayTheSame(layout, best, other.column);
        });
    if (rival != ranked.end() && rival->score == ranked.front().score &&
        (best != 3 || !isOwnExport(layout))) {
        layout.radiusQuestion = rivalsQuestion(layout, best, rival->column, "--columns radius=...");
    } else if (rival != ranked.end()) {
        layout.doubtfulRadius = rival->column;
    }
}

/// The column of numbers after the coordinates, if there is just one.
void byPosition(TableLayout& layout) {
    const std::vector<std::size_t> places = layout.placeColumns();
    std::vector<std::size_t> others;
    for (std::size_t column = 0; column < layout.width; ++column) {
        if (std::ranges::count(places, column) == 0 && column != layout.name &&
            layout.mostly(column, holdsLength)) {
            others.push_back(column);
        }
    }
    if (others.size() > 1 && layout.countsUp(others.front())) {
        others.erase(others.begin());
    }
    if (others.size() == 1 && !places.empty() && others.front() > std::ranges::max(places)) {
        layout.radius = others.front();
        layout.reasons["radius"] = Message::tr("assumed from the order of the columns").text();
    }
}

} // namespace

void chooseRadiusColumn(TableLayout& layout, const TableUse& use) {
    const Column diameter = columnChosen("diameter", layout, use.options);
    if (const Column radius = diameter ? diameter : columnChosen("radius", layout, use.options)) {
        layout.radius = radius;
        layout.isDiameter = diameter.has_value();
        layout.name = layout.name == radius ? Column() : layout.name;
        layout.reasons["radius"] = Message::tr("as chosen").text();
    } else {
        layout.header.empty() ? byPosition(layout) : byHeading(layout);
        for (const std::string& note : layout.notes) {
            if (layout.radius &&
                meaningOfNote(note, layout.meaningOf(*layout.radius)).saysDiameter) {
                layout.radiusQuestion =
                    Message::tr("the note %1 speaks of diameters; choose the column "
                                "with --columns radius=... or --columns diameter=...")
                        .with(excerpt(note));
            }
        }
    }
    if (layout.radius == 3 && isOwnExport(layout) && layout.meaningOf(3).unit != nullptr) {
        layout.unit = unitNamed("km");
        layout.reasons["radius_unit"] = Message::tr("from its heading").text();
    } else if (layout.radius) {
        findRadiusUnit(*layout.radius, layout);
    }
}

} // namespace quadcover
