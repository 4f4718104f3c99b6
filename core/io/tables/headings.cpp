#include "core/io/tables/headings.h"

#include "core/io/text/words.h"

#include <algorithm>
#include <initializer_list>

namespace quadcover {
namespace {

using Role = Heading::Role;
using Confidence = Heading::Confidence;
using Kinds = std::initializer_list<WordKind>;

bool hasAny(const Heading& heading, Kinds kinds) {
    return std::ranges::any_of(kinds, [&](WordKind kind) { return heading.has(kind); });
}

bool hasOnly(const Heading& heading, Kinds kinds) {
    return std::ranges::all_of(heading.words, [&](const Word& word) {
        return word.kind == WordKind::Filler || std::ranges::count(kinds, word.kind) > 0;
    });
}

/// Letters such as the m of "lat_m" are parts only beside a coordinate, or alone.
Heading::Part partOf(const Heading& heading) {
    using Part = Heading::Part;
    const auto hasLetter = [&](std::string_view letters) {
        return std::ranges::any_of(heading.words, [&](const Word& word) {
            return !word.isBracketed && isAmong(word.text, letters);
        });
    };
    if (heading.has(WordKind::Hemisphere) || (heading.has("n") && heading.has("s")) ||
        (heading.has(WordKind::East) && (heading.has(WordKind::West) || heading.has("o")))) {
        return Part::Hemisphere;
    }
    const bool hasDegrees = heading.has(WordKind::Degrees) || hasLetter(" d g ");
    const bool hasMinutes = heading.has(WordKind::Minutes) || hasLetter(" m mm ");
    const bool hasSeconds = heading.has(WordKind::Seconds) || hasLetter(" s ss ");
    if (hasDegrees) {
        return hasMinutes ? Part::Whole : Part::Degrees;
    }
    if (hasMinutes != hasSeconds) {
        return hasMinutes ? Part::Minutes : Part::Seconds;
    }
    return Part::Whole;
}

/// A shapefile cuts a heading to ten letters, which may leave the start of a unit.
void findUnit(Heading& heading, std::string_view text) {
    constexpr std::size_t kShapefileLetters = 10;
    if (Word* last = heading.words.size() > 1 ? &heading.words.back() : nullptr;
        last != nullptr && text.size() == kShapefileLetters && !last->isBracketed &&
        (last->kind == WordKind::Unknown || last->text == "n") &&
        hasAny(heading,
               {WordKind::Radius, WordKind::Range, WordKind::Coverage, WordKind::Diameter})) {
        if (const LengthUnit* unit = unitStartingWith(last->text)) {
            *last = {std::string(unit->symbol), WordKind::UnitOfLength};
        }
    }
    for (const Word& word : heading.words) {
        // "Nautical miles" has the names of two.
        if (const LengthUnit* named =
                word.kind == WordKind::UnitOfLength ? unitNamed(word.text) : nullptr;
            named != nullptr && (heading.unit == nullptr || heading.unit->symbol != "nmi")) {
            heading.unit = named;
        }
    }
}

std::string strangeUnitOf(const Heading& heading) {
    const std::vector<Word>& words = heading.words;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const Word& word = words[i];
        const bool followsUnit = i > 0 && words[i - 1].kind == WordKind::UnitOfLength;
        const bool precedesUnit =
            i + 1 < words.size() && words[i + 1].kind == WordKind::UnitOfLength;
        // As in "km2" and "(x100 m)".
        if (word.kind == WordKind::Number && followsUnit &&
            (word.text == "2" || word.text == "3") &&
            word.isBracketed == words[i - 1].isBracketed) {
            return words[i - 1].text + word.text;
        }
        if (word.kind == WordKind::Number && precedesUnit &&
            word.isBracketed == words[i + 1].isBracketed &&
            (word.isBracketed || word.text.starts_with("10"))) {
            return word.text + ' ' + words[i + 1].text;
        }
        const bool standsAsUnit = word.kind == WordKind::Unknown && heading.unit == nullptr &&
                                  i > 0 &&
                                  (word.isBracketed || isAmong(words[i - 1].text, " in en em ") ||
                                   isAmong(word.text, " k f ki mil "));
        // In "Radius (km) at -95 dBm" the other unit has its own number.
        const bool isOther =
            (word.kind == WordKind::OtherUnit || word.kind == WordKind::Degrees) &&
            (heading.unit == nullptr || i == 0 || words[i - 1].kind != WordKind::Number);
        if (isOther || standsAsUnit) {
            return word.text;
        }
    }
    return {};
}

bool namesWestOrSouth(const Heading& heading) {
    using enum WordKind;
    if (heading.role == Role::Longitude || heading.role == Role::X) {
        // "O" is oeste or ouest, but Ost in German.
        return (heading.has(West) || (heading.has("o") && !heading.has("lange"))) &&
               !heading.has(East);
    }
    return !heading.has(North) && (heading.has(South) || heading.has("s"));
}

Confidence confidenceInCoordinate(const Heading& heading) {
    using enum WordKind;
    // "Longitud (m)" and "Länge (km)" are lengths.
    const bool isLength = hasAny(heading, {Longitude, Latitude}) && heading.unit != nullptr &&
                          heading.part != Heading::Part::Minutes;
    if (heading.has(Deviation) || isLength) {
        return Confidence::Doubtful;
    }
    return hasAny(heading, {Unknown, Equipment, OtherQuantity, ReachQualifier}) &&
                   heading.part == Heading::Part::Whole
               ? Confidence::Likely
               : Confidence::Certain;
}

/// As in "X_LLC", for the lower left corner, and "x_mp_100m", for the Mittelpunkt. Those words are
/// then taken out, since they say nothing against the coordinate.
void findCell(Heading& heading) {
    std::vector<Word>& words = heading.words;
    const auto namesCorner = [](const Word& word) {
        return isAmong(word.text, " llc llcorner lower left ");
    };
    const auto namesCentre = [](const Word& word) {
        return isAmong(word.text, " mp mittelpunkt centre center centroid mid ");
    };
    if (words.size() == 1 && isAmong(words[0].text, " xllcorner yllcorner xllc yllc ")) {
        words = wordsIn(words[0].text.insert(1, " "));
    }
    if (!hasAny(heading, {WordKind::X, WordKind::Y})) {
        return;
    }
    if (heading.has("llc") || heading.has("llcorner") ||
        (heading.has("lower") && heading.has("left"))) {
        heading.cellPoint = Heading::CellPoint::Corner;
        std::erase_if(words, namesCorner);
    } else if (std::ranges::any_of(words, namesCentre)) {
        heading.cellPoint = Heading::CellPoint::Centre;
    } else {
        return;
    }
    const auto size = std::ranges::adjacent_find(words, [](const Word& number, const Word& unit) {
        return number.kind == WordKind::Number && !unit.isBracketed &&
               unit.kind == WordKind::UnitOfLength;
    });
    const LengthUnit* unit = size != words.end() ? unitNamed(size[1].text) : nullptr;
    // In "x_centre_2_km" the number is more likely that of the column.
    if (unit != nullptr &&
        (size->text.starts_with('1') || size->text.size() > 1 || heading.has("mp"))) {
        heading.cellMetres = parseNumber(size->text).value_or(0) * unit->metres;
        words.erase(size, size + 2);
        std::erase_if(words, namesCentre);
    }
}

bool findCoordinate(Heading& heading) {
    using enum WordKind;
    const bool isLongitude = heading.has(Longitude);
    const bool isLatitude = heading.has(Latitude);
    const bool isX = heading.has(X) || (!heading.has(Y) && hasAny(heading, {East, West}));
    const bool isY = heading.has(Y) || (!heading.has(X) && hasAny(heading, {North, South}));
    if (isLongitude || isLatitude) {
        heading.role = isLongitude ? Role::Longitude : Role::Latitude;
        heading.rank = 3;
    } else if (isX || isY) {
        heading.role = isX ? Role::X : Role::Y;
        heading.rank = hasAny(heading, {X, Y}) ? 3 : 2;
    } else {
        return false;
    }
    if (heading.part != Heading::Part::Hemisphere &&
        ((isLongitude && isLatitude) || (!isLongitude && !isLatitude && isX && isY))) {
        heading.role = Role::Position;
    }
    heading.countsBackwards =
        heading.part != Heading::Part::Hemisphere && namesWestOrSouth(heading);
    heading.confidence = confidenceInCoordinate(heading);
    return true;
}

Confidence confidenceInReach(const Heading& heading, bool isLetter) {
    using enum WordKind;
    const bool isRadius = heading.has(Radius);
    const bool isOther = std::ranges::any_of(heading.words, [&](const Word& word) {
        return word.kind == Deviation || word.kind == Identifier || word.kind == Name ||
               word.kind == Minutes || word.text == "gps" ||
               (word.kind == OtherQuantity && !(isRadius && isAmong(word.text, " area % ")));
    });
    // "R2" and "R value" are of a fit, and the diameter of a mast is not its reach.
    const bool isNarrowed = (isLetter && (heading.has("2") || heading.has("value") ||
                                          (heading.has("radio") && heading.has(Number)))) ||
                            (hasAny(heading, {Equipment, Position}) && !heading.has("sensor") &&
                             !hasAny(heading, {Coverage, Range, ReachQualifier}));
    const bool isPlain =
        hasOnly(heading, {Radius, RadiusLetter, Range, Coverage, Diameter, ReachQualifier,
                          UnitOfLength, Number, Equipment, Longitude, Position});
    if (isOther) {
        return Confidence::Doubtful;
    }
    if (isPlain && !isNarrowed && (heading.strangeUnit.empty() || isRadius)) {
        return Confidence::Certain;
    }
    // Other ranges than a reach are seldom in kilometres or miles.
    const bool isFarRange = heading.has(Range) && heading.unit != nullptr &&
                            heading.unit->metres >= 1000 && heading.strangeUnit.empty() &&
                            !heading.has("h");
    return isRadius || isFarRange ? Confidence::Likely : Confidence::Doubtful;
}

bool findReach(Heading& heading) {
    using enum WordKind;
    const bool isRadius = heading.has(Radius);
    const bool isDiameter = heading.has(Diameter) && !isRadius;
    if (!hasAny(heading, {Radius, RadiusLetter, Range, Coverage, Diameter})) {
        return false;
    }
    heading.role = isDiameter ? Role::Diameter : Role::Radius;
    heading.strangeUnit = strangeUnitOf(heading);
    const bool isLetter = !hasAny(heading, {Radius, Range, Diameter}) && heading.has(RadiusLetter);
    if (isRadius || (isLetter && !heading.has(Coverage))) {
        heading.rank = 6;
    } else {
        heading.rank = hasAny(heading, {Range, Diameter, RadiusLetter}) ? 4 : 2;
    }
    const bool isOfNetwork =
        heading.has("communication") || heading.has("comm") || heading.has("comms");
    heading.rank -=
        (heading.has(ReachQualifier) && !heading.has("sensing") ? 1 : 0) + (isOfNetwork ? 2 : 0);
    heading.confidence = confidenceInReach(heading, isLetter);
    return true;
}

void findOtherRole(Heading& heading) {
    using enum WordKind;
    if (heading.has(Name)) {
        heading.role = Role::Name;
        heading.rank = heading.has("label") || heading.has("title") ? 2 : 3;
    } else if (heading.has(Position) || heading.has("gps")) {
        heading.role = Role::Position;
        heading.rank = 2;
    } else if (hasAny(heading, {Equipment, Identifier})) {
        heading.role = Role::Name;
        heading.rank = heading.has(Identifier) ? 1 : 2;
    } else {
        return;
    }
    if (hasOnly(heading, {Name, Position, Equipment, Identifier, Number})) {
        heading.confidence = Confidence::Certain;
    } else if (!hasAny(heading, {OtherQuantity, Deviation, UnitOfLength})) {
        heading.confidence = Confidence::Likely;
    }
}

} // namespace

Heading::Heading(std::string_view text) : words(wordsIn(text)) {
    findCell(*this);
    findUnit(*this, trimmed(text));
    part = partOf(*this);
    // The "long" of "long range" is no longitude, and the "rad" of "lat_rad" no radius.
    const bool namesReach = hasAny(*this, {WordKind::Radius, WordKind::Range, WordKind::Diameter});
    if (has(WordKind::UnitLabel) && unit == nullptr && !has(WordKind::Identifier) && !has("map")) {
        role = Role::Unit;
        confidence = Confidence::Certain;
    } else if (has(WordKind::Sector) && !namesReach &&
               !hasAny(*this, {WordKind::Longitude, WordKind::Latitude})) {
        role = Role::Sector;
        confidence = hasAny(*this, {WordKind::Name, WordKind::Identifier}) ? Confidence::Doubtful
                                                                           : Confidence::Certain;
    } else if ((namesReach || !findCoordinate(*this)) && !findReach(*this)) {
        findOtherRole(*this);
    }
}

bool Heading::has(WordKind kind) const {
    return std::ranges::find(words, kind, &Word::kind) != words.end();
}

bool Heading::has(std::string_view word) const {
    return std::ranges::find(words, word, &Word::text) != words.end();
}

} // namespace quadcover
