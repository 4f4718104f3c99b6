#include "core/io/tables/radius_unit.h"

#include "core/base/message.h"
#include "core/io/tables/notes.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

bool namesReach(const Word& word) {
    return (word.kind >= WordKind::Radius && word.kind <= WordKind::Diameter) ||
           isAmong(word.text, " distance distances distancia distancias dist lengths ");
}

bool holdsUnit(const TableCell& cell) {
    return unitIn(cell.text) != nullptr;
}

bool holdsAnyUnit(const TableCell& cell) {
    const auto isOfAUnit = [](const Word& word) {
        return word.kind == WordKind::OtherUnit || word.kind == WordKind::Degrees ||
               word.kind == WordKind::UnitOfLength || word.text == "%" || word.text == "2";
    };
    return holdsUnit(cell) ||
           (!numberIn(cell) && std::ranges::all_of(wordsIn(cell.text), isOfAUnit) &&
            !wordsIn(cell.text).empty());
}

/// Whether a heading says "unit" and no more, or nothing at all.
bool isBare(const Heading& heading) {
    return std::ranges::all_of(heading.words, [](const Word& word) {
        return word.kind == WordKind::UnitLabel || word.kind == WordKind::Filler ||
               word.kind == WordKind::Number || isAmong(word.text, " measure measurement medida ");
    });
}

/// Whether a column of other lengths, such as heights, may be the one that `units` is for.
bool hasOtherOwner(std::size_t units, std::size_t column, const TableLayout& layout) {
    const std::vector<std::size_t> places = layout.placeColumns();
    return units > 0 && units - 1 != column && std::ranges::count(places, units - 1) == 0 &&
           units - 1 != layout.name && layout.meaningOf(units - 1).unit == nullptr &&
           layout.mostly(units - 1,
                         [](const TableCell& cell) { return numberIn(cell).has_value(); });
}

void askAboutUnit(const std::string& a, const std::string& b, TableLayout& layout) {
    layout.unitQuestion = Message::tr("the unit of its radii is in doubt between %1 and %2; choose "
                                      "it with --radius-unit")
                              .with(a, b);
}

void takeUnitFromNotes(std::size_t column, TableLayout& layout) {
    for (const std::string& note : layout.notes) {
        const NoteMeaning meaning = meaningOfNote(note, layout.meaningOf(column));
        if (meaning.unit != nullptr && layout.unit == nullptr) {
            const std::string_view words =
                std::string_view(note).substr(0, note.find_last_not_of(", ") + 1);
            layout.unit = meaning.unit;
            layout.isUnitGeneral = true;
            layout.reasons["radius_unit"] = Message::tr("from the note %1").with(excerpt(words));
            if (meaning.isLoose) {
                layout.doubts.push_back(
                    Message::tr("the radii are taken to be in %1, going by the note %2; "
                                "--radius-unit overrules that")
                        .with(meaning.unit->symbol, excerpt(words)));
            }
        } else if (meaning.unit != nullptr && meaning.unit != layout.unit) {
            askAboutUnit(std::string(layout.unit->symbol), std::string(meaning.unit->symbol),
                         layout);
        }
    }
}

/// Metres are not assumed beside a column that may say otherwise: one of unknown units next to the
/// radii, or one of known units behind some other length.
void askAboutUnusedUnits(std::size_t column, TableLayout& layout) {
    const bool areBare =
        layout.mostly(column, [](const TableCell& cell) { return numberIn(cell).has_value(); });
    for (std::size_t other = column + 1; other < layout.width; ++other) {
        const Heading& heading = layout.meaningOf(other);
        const bool isNext = areBare && other == column + 1 && heading.has(WordKind::UnitLabel);
        if (isBare(heading) && layout.mostly(other, [&](const TableCell& cell) {
                return holdsUnit(cell) ? unitIn(cell.text)->metres != 1 : isNext && !numberIn(cell);
            })) {
            askAboutUnit("m", excerpt(layout.cellsOf(other).front()->text), layout);
        }
    }
}

} // namespace

Column unitColumnOf(std::size_t column, const TableLayout& layout) {
    Column bare;
    for (std::size_t other = 0; other < layout.width; ++other) {
        const Heading& heading = layout.meaningOf(other);
        const bool isNamedForIt = std::ranges::any_of(heading.words, [&](const Word& word) {
            return namesReach(word) ||
                   (word.kind == WordKind::Unknown && layout.meaningOf(column).has(word.text));
        });
        const bool isNeighbour = other == column + 1;
        if (other == column || !(isNamedForIt || isNeighbour || isBare(heading))) {
            continue;
        }
        const bool holdsUnits = layout.mostly(other, holdsAnyUnit);
        // "Radius units" is one even where its units are strange, unless it holds the radii.
        if (isNamedForIt && (holdsUnits || (heading.role == Heading::Role::Unit &&
                                            !layout.cellsOf(other).empty()))) {
            return other;
        }
        // The MI of a column of states is Michigan.
        const bool mayBeUnits = isBare(heading) || heading.role == Heading::Role::Unit ||
                                layout.mostly(other, [](const TableCell& cell) {
                                    return unitIn(cell.text) == unitNamed("km");
                                });
        if (holdsUnits && mayBeUnits && (isNeighbour || !bare) &&
            !heading.has(WordKind::OtherQuantity) && !hasOtherOwner(other, column, layout)) {
            bare = other;
        }
    }
    return bare;
}

void findRadiusUnit(std::size_t column, TableLayout& layout) {
    const Heading& heading = layout.meaningOf(column);
    layout.unitColumn = unitColumnOf(column, layout);
    if (!heading.strangeUnit.empty() && !layout.unitColumn) {
        layout.unitQuestion = Message::tr("its radii are in %1, which is no known length; set "
                                          "--radius-unit, or use --planar to take all numbers as "
                                          "they are")
                                  .with(excerpt(heading.strangeUnit));
        return;
    }
    layout.unit = heading.unit;
    if (layout.unitColumn) {
        layout.isUnitGeneral =
            heading.unit == nullptr && isBare(layout.meaningOf(*layout.unitColumn));
        layout.reasons["radius_unit"] =
            Message::tr("from the column %1").with(excerpt(layout.headingOf(*layout.unitColumn)));
        for (const TableCell* cell : layout.cellsOf(*layout.unitColumn)) {
            if (heading.unit != nullptr && holdsUnit(*cell) && unitIn(cell->text) != heading.unit) {
                askAboutUnit(std::string(heading.unit->symbol), excerpt(cell->text), layout);
            }
        }
        return;
    }
    if (layout.unit != nullptr) {
        layout.reasons["radius_unit"] = Message::tr("from its heading").text();
        return;
    }
    takeUnitFromNotes(column, layout);
    if (layout.unit == nullptr) {
        askAboutUnusedUnits(column, layout);
    }
}

} // namespace quadcover
