#include "core/io/tables/notes.h"

#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

/// Its parts between commas and full stops, and again what stands in brackets.
std::vector<std::string> clausesOf(std::string_view note) {
    std::string text(note.substr(0, 1000));
    for (const std::string_view end : {". ", " and ", "，", "；", "。"}) {
        for (std::size_t at = text.find(end); at < text.size(); at = text.find(end, at + 1)) {
            // "Ft. Worth" and "max. range" go on.
            if (end != ". " ||
                !(text.substr(0, at).ends_with("Ft") || text.substr(0, at).ends_with("ax"))) {
                text.replace(at, end.size(), ";");
            }
        }
    }
    std::vector<std::string> clauses;
    for (const std::string_view part : splitAt(text, ",;\n")) {
        const bool isValue = !clauses.empty() && unitIn(part) != nullptr;
        (isValue ? clauses.back() : clauses.emplace_back()).append(" ").append(part);
        if (const std::size_t open = part.find('('); open != std::string_view::npos && !isValue) {
            clauses.emplace_back(part.substr(open + 1));
        }
    }
    return clauses;
}

bool isNoteFiller(const Word& word) {
    return word.kind == WordKind::Filler || word.kind == WordKind::ReachQualifier ||
           word.kind == WordKind::UnitOfLength || word.kind == WordKind::UnitLabel ||
           (word.kind >= WordKind::Radius && word.kind <= WordKind::Diameter) ||
           isAmong(word.text,
                   " are is all note notes given expressed measured stated distances "
                   "distancias lengths column format radios type todos todas los las el son estan "
                   "tous toutes les sont os as sao alle angaben sind ist 为 是 注 ");
}

bool isAboutColumn(const Heading& clause, const Heading& column) {
    const auto shares = [&](WordKind kind) { return clause.has(kind) && column.has(kind); };
    return clause.has(WordKind::Radius) || shares(WordKind::Range) || shares(WordKind::Coverage) ||
           shares(WordKind::Diameter) || shares(WordKind::RadiusLetter) ||
           (clause.has("radios") && !column.has(WordKind::Diameter));
}

void addClause(const Heading& clause, const Heading& column, NoteMeaning& meaning) {
    const bool isAbout = isAboutColumn(clause, column);
    const bool isOther = clause.has(WordKind::OtherQuantity) || clause.has(WordKind::Deviation) ||
                         clause.has(WordKind::OtherUnit) || clause.has("square");
    const bool isSquared = clause.unit != nullptr && clause.strangeUnit.ends_with('2');
    const bool isPlain = std::ranges::all_of(clause.words, isNoteFiller);
    const bool startsWithColumn = !clause.words.empty() && column.has(clause.words.front().text);
    meaning.saysOther =
        meaning.saysOther ||
        (isAbout && startsWithColumn && (isOther || isSquared) && !clause.has(WordKind::Radius) &&
         !column.has(WordKind::Radius) &&
         (clause.has(WordKind::OtherUnit) || clause.has("%") || clause.unit != nullptr));
    meaning.saysDiameter =
        meaning.saysDiameter ||
        (((isAbout && isPlain) || column.words.empty()) && clause.has(WordKind::Diameter) &&
         column.role != Heading::Role::Diameter);
    const bool hasOneUnit =
        clause.unit != nullptr && std::ranges::all_of(clause.words, [&](const Word& word) {
            return word.kind != WordKind::UnitOfLength || unitNamed(word.text) == clause.unit ||
                   clause.unit->symbol == "nmi";
        });
    const bool isGeneral =
        !clause.has(WordKind::Diameter) &&
        (clause.has(WordKind::UnitLabel) || clause.has(WordKind::Coverage) ||
         clause.has(WordKind::Range) || clause.has("distances") || clause.has("distancias") ||
         clause.has("lengths") || clause.has("angaben") || clause.has("all"));
    const bool isLoose = isAbout && !isPlain && !isOther &&
                         (!clause.has(WordKind::Number) || clause.has("column")) &&
                         (clause.has(WordKind::Radius) || clause.has("radios") || startsWithColumn);
    if (hasOneUnit && meaning.unit == nullptr && (isLoose || (isPlain && (isAbout || isGeneral)))) {
        meaning.unit = clause.unit;
        meaning.isLoose = isLoose;
    }
}

} // namespace

NoteMeaning meaningOfNote(std::string_view note, const Heading& column) {
    // A unit may stand alone, behind the mark of a comment or a footnote.
    const std::vector<std::string_view> marked = splitAt(note, "#*,;");
    NoteMeaning meaning{
        std::ranges::count_if(marked,
                              [](std::string_view part) { return !trimmed(part).empty(); }) == 1
            ? unitIn(marked.front())
            : nullptr};
    for (const std::string& clause : clausesOf(note)) {
        addClause(Heading(clause), column, meaning);
    }
    return meaning;
}

} // namespace quadcover
