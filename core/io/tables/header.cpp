#include "core/io/tables/header.h"

#include "core/base/message.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

bool isNumberCell(const TableCell& cell) {
    return numberIn(cell).has_value();
}

bool startsAsNumber(const TableCell& cell) {
    const std::size_t first = cell.text.find_first_not_of("+-");
    return first < cell.text.size() && isDigit(cell.text[first]);
}

std::ptrdiff_t filledCells(const TableRow& row) {
    return std::ranges::count_if(row.cells,
                                 [](const TableCell& cell) { return !cell.text.empty(); });
}

bool holdsOnlyWords(const TableRow& row) {
    return row.fault.empty() && !looksLikeData(row) &&
           std::ranges::none_of(row.cells, startsAsNumber);
}

/// Units, types, parts of angles or narrower headings. A first row of data with its numbers missing
/// has none of those.
bool continuesHeader(const TableRow& row, const TableRow& header) {
    const auto isOfHeader = [](const TableCell& cell) {
        const Heading heading(cell.text);
        const bool isKnown = !heading.has(WordKind::Unknown) || heading.words.size() == 1;
        return ((heading.unit != nullptr || heading.has(WordKind::OtherUnit) || cell.text == "%") &&
                isKnown) ||
               isAmong(lowerCase(cell.text), " <dbl> <int> float double real numeric f64 ") ||
               (heading.part != Heading::Part::Whole && isKnown && cell.text.size() > 1) ||
               (heading.confidence == Heading::Confidence::Certain && heading.rank > 2 &&
                heading.role != Heading::Role::Name);
    };
    // A comment is a row of units only if it has a word or so under each heading.
    const bool fits = !isComment(row) || (row.cells.size() == header.cells.size() &&
                                          std::ranges::all_of(row.cells, [](const TableCell& cell) {
                                              return wordsIn(cell.text).size() <= 2;
                                          }));
    return fits && holdsOnlyWords(row) && std::ranges::any_of(row.cells, isOfHeader);
}

bool namesAPlace(const Heading& heading) {
    return heading.role != Heading::Role::None && heading.role <= Heading::Role::Position;
}

/// Its cells say something of places, radii or units. A title stands alone in the first column.
bool headsHeader(const TableRow& row, std::size_t width) {
    const auto isTelling = [](const TableCell& cell) {
        const Heading heading(cell.text);
        return heading.words.size() <= 4 &&
               (heading.unit != nullptr || heading.has(WordKind::Deviation) ||
                (heading.role != Heading::Role::None && heading.role < Heading::Role::Unit));
    };
    // "Radius unit, km" is a note, and so is any other name with its value.
    const bool isNamedValue = filledCells(row) <= 2 && !row[1].text.empty() &&
                              !row[0].text.empty() && !namesAPlace(Heading(row[0].text));
    return !isComment(row) && holdsOnlyWords(row) && row.cells.size() <= width + 1 &&
           !isNamedValue &&
           (row[0].text.empty() ||
            (filledCells(row) > 1 && std::ranges::any_of(row.cells, isTelling)));
}

void addSample(std::span<const TableRow> rows, TableLayout& layout) {
    // Where every row starts with "#", those are names or colours.
    const bool areAllMarked = std::ranges::all_of(rows, [&](const TableRow& row) {
        return row.line <= layout.lastHeaderLine || isComment(row);
    });
    for (const TableRow& row : rows) {
        const bool isHeader =
            row.line >= layout.firstHeaderLine && row.line <= layout.lastHeaderLine;
        const bool isData = looksLikeData(row);
        if (row.line > layout.lastHeaderLine && (!isComment(row) || (areAllMarked && isData))) {
            layout.sample.push_back(row);
        }
        if (!isHeader && (!isData || isComment(row) || row.line < layout.firstHeaderLine)) {
            layout.notes.push_back(listOf(row.cells, &TableCell::text));
        }
    }
}

/// "Frequency" above "Range", or "Antenna" above "Diameter".
bool isVetoedBy(const Heading& whole, const Heading& single) {
    const bool isWeakReach =
        (single.role == Heading::Role::Radius || single.role == Heading::Role::Diameter) &&
        !single.has(WordKind::Radius);
    return whole.has(WordKind::Deviation) ||
           (isWeakReach &&
            (whole.has(WordKind::OtherQuantity) || whole.has(WordKind::OtherUnit) ||
             (single.role == Heading::Role::Diameter && whole.has(WordKind::Equipment))));
}

/// Each row of a header may give the meaning, or only all of them together.
void addColumn(const std::vector<std::string>& stack, const std::string& spanning,
               TableLayout& layout) {
    std::string joined;
    for (const std::string& text : stack) {
        joined.append(joined.empty() ? "" : " ").append(text);
    }
    const Heading whole(spanning.empty() ? joined : spanning + ' ' + joined);
    std::pair best(joined, whole);
    for (std::size_t i = stack.size(); i-- > 0 && (stack.size() > 1 || !spanning.empty());) {
        Heading single(stack[i]);
        const bool isNoWorse = single.role == best.second.role
                                   ? single.confidence >= best.second.confidence
                                   : single.confidence > best.second.confidence;
        if (isNoWorse && single.confidence != Heading::Confidence::Doubtful &&
            !isVetoedBy(whole, single)) {
            // A heading that spans several columns gives none of them its unit of length for sure.
            single.unit = single.unit != nullptr ? single.unit : whole.unit;
            single.strangeUnit = single.unit == nullptr || single.role == whole.role
                                     ? std::max(single.strangeUnit, Heading(joined).strangeUnit)
                                     : single.strangeUnit;
            single.part = whole.part;
            single.countsBackwards =
                whole.role == single.role ? whole.countsBackwards : single.countsBackwards;
            best = {stack[i], std::move(single)};
            break;
        }
    }
    layout.header.push_back(std::move(best.first));
    layout.meanings.push_back(std::move(best.second));
}

void addColumns(std::span<const TableRow> block, std::size_t main, TableLayout& layout) {
    std::size_t width = 0;
    std::ranges::for_each(block,
                          [&](const TableRow& row) { width = std::max(width, row.cells.size()); });
    std::string merged;
    for (std::size_t column = 0; column < width; ++column) {
        std::vector<std::string> stack;
        for (const TableRow& row : block) {
            std::string_view text = textInCell(row[column].text);
            if (column == 0 && isComment(row)) {
                text = trimmed(text.substr(std::min(text.find_first_not_of("#%/"), text.size())));
            }
            stack.insert(stack.end(),
                         text.find_first_not_of("-=") == std::string_view::npos ? 0 : 1,
                         std::string(text));
        }
        // A cell of the top row that is merged over several columns stands only in the first.
        const bool isUnderMerged =
            block.size() > 1 && block.front()[column].text.empty() && !stack.empty();
        const bool needsMerged =
            isUnderMerged && (main == 0 || Heading(stack.back()).role == Heading::Role::None);
        merged = block.front()[column].text.empty() ? merged : block.front()[column].text;
        const bool isNarrowed =
            isUnderMerged && (Heading(stack.back()).role == Heading::Role::Diameter ||
                              (Heading(stack.back()).role == Heading::Role::Radius &&
                               Heading(merged).role == Heading::Role::Radius));
        addColumn(stack, (needsMerged && namesAPlace(Heading(merged))) || isNarrowed ? merged : "",
                  layout);
    }
}

/// Where spaces part the cells, a heading of several words is too many cells: "Site name" at the
/// start, or "Coverage diameter" at the end. So is the "# Format:" before a comment's headings.
void shortenHeader(std::size_t width, const TableRow& row, TableLayout& layout) {
    std::vector<std::string>& header = layout.header;
    const auto isLeading = [&](std::size_t i) {
        return !namesAPlace(layout.meanings[i]) && !layout.meanings[i].has(WordKind::Radius);
    };
    while (header.size() > width && (isComment(row) || row.isSpaced)) {
        const bool isSurplus = isLeading(0) && (isComment(row) || isLeading(1));
        if (!isSurplus && !row.isSpaced) {
            return;
        }
        const std::size_t kept = isSurplus ? 0 : header.size() - 2;
        header[kept] =
            isSurplus && isComment(row) ? header[1] : header[kept] + ' ' + header[kept + 1];
        layout.meanings[kept] =
            isSurplus && isComment(row) ? layout.meanings[1] : Heading(header[kept]);
        header.erase(header.begin() + static_cast<std::ptrdiff_t>(kept) + 1);
        layout.meanings.erase(layout.meanings.begin() + static_cast<std::ptrdiff_t>(kept) + 1);
    }
}

/// Makes up for a header that is one cell longer or shorter than its rows.
void alignWithRows(const TableRow& header, TableLayout& layout) {
    const auto allHave = [&](std::size_t size) {
        return std::ranges::any_of(layout.sample, looksLikeData) &&
               std::ranges::all_of(layout.sample, [&](const TableRow& row) {
                   return !looksLikeData(row) ||
                          (row.cells.size() == size && !row.cells.back().text.empty());
               });
    };
    const auto data = std::ranges::find_if(layout.sample, looksLikeData);
    if (data != layout.sample.end() && data->cells.size() < layout.header.size() &&
        allHave(data->cells.size()) && (header.isSpaced || isComment(header))) {
        shortenHeader(data->cells.size(), header, layout);
        return;
    }
    // R gives the names of rows no heading. Rows may also be longer by a last column without one,
    // or by an unquoted decimal comma.
    const auto fitWith = [&](std::size_t shift) {
        int fit = 0;
        for (std::size_t column = 0; column < layout.meanings.size(); ++column) {
            const Heading::Role role = layout.meanings[column].role;
            const bool isNumeric = role != Heading::Role::None && role < Heading::Role::Unit;
            fit += isNumeric && layout.mostly(column + shift,
                                              [](const TableCell& cell) {
                                                  return lengthIn(cell) || coordinateIn(cell) ||
                                                         parsePosition(cell.text);
                                              })
                       ? 1
                       : 0;
        }
        return fit;
    };
    const bool hasRowNumbers =
        layout.countsUp(0) && (layout.sample.empty() || layout.sample.front()[0].isQuoted ||
                               layout.meanings.front().role != Heading::Role::Name);
    if (allHave(layout.header.size() + 1) && fitWith(1) + (hasRowNumbers ? 1 : 0) > fitWith(0)) {
        layout.header.emplace(layout.header.begin());
        layout.meanings.emplace(layout.meanings.begin());
        if (!header[0].isQuoted) {
            layout.doubts.push_back(Message::tr("its rows have one cell more than its header, and "
                                                "the first is taken as the row's name")
                                        .text());
        }
    }
}

/// pandas writes ",0,1,2" or "0,1,2" over columns that have no names.
bool numbersItsColumns(const TableRow& row, std::span<const TableRow> below) {
    const std::size_t first = row[0].text.empty() ? 1 : 0;
    for (std::size_t i = first; i < row.cells.size(); ++i) {
        if (row[i].text != toText(i - first)) {
            return false;
        }
    }
    return row.cells.size() >= first + 2 && !below.empty() &&
           (first == 1 || std::ranges::all_of(below, [](const TableRow& other) {
                return other[0].text.find('.') != std::string::npos;
            }));
}

} // namespace

bool namesPlaces(const TableRow& row, const InputOptions& options) {
    if (2 * std::ranges::count_if(row.cells, startsAsNumber) > std::ssize(row.cells) &&
        (startsAsNumber(row[0]) || startsAsNumber(row[1]))) {
        return false;
    }
    return std::ranges::any_of(row.cells, [&](const TableCell& cell) {
        using Role = Heading::Role;
        const Heading heading = startsAsNumber(cell) ? Heading() : Heading(cell.text);
        return heading.is(Role::Latitude) || heading.is(Role::Y) || heading.is(Role::Position) ||
               (!heading.words.empty() &&
                std::ranges::any_of(options.columns, [&](const auto& entry) {
                    return plainWords(entry.second) == plainWords(cell.text);
                }));
    });
}

TableLayout layoutUnder(std::span<const TableRow> rows, std::size_t position) {
    std::size_t first = position;
    std::size_t last = position;
    const std::size_t width = rows[position].cells.size();
    while (first > 0 && position - first < 2 && !isComment(rows[position]) &&
           !rows[first].followsGap && headsHeader(rows[first - 1], width)) {
        --first;
    }
    while (last + 1 < rows.size() && last - position < 2 &&
           continuesHeader(rows[last + 1], rows[position]) &&
           rows[last + 1].texts() != rows[position].texts()) {
        ++last;
    }
    // The units may stand below a rule of dashes.
    if (last + 2 < rows.size() && isComment(rows[last + 1]) &&
        rows[last + 1][0].text.starts_with('-') &&
        continuesHeader(rows[last + 2], rows[position])) {
        last += 2;
    }
    TableLayout layout{.firstHeaderLine = rows[first].line, .lastHeaderLine = rows[last].line};
    addColumns(rows.subspan(first, last - first + 1), position - first, layout);
    addSample(rows, layout);
    for (std::size_t above = first; above < position; ++above) {
        layout.notes.push_back(listOf(rows[above].cells, &TableCell::text));
    }
    // A remark may stand beside the headings, over no cells.
    for (std::size_t column = 0; column < layout.header.size(); ++column) {
        if (layout.meanings[column].words.size() > 1 && layout.cellsOf(column).empty() &&
            column > 0 && layout.header[column - 1].empty()) {
            layout.notes.push_back(layout.header[column]);
        }
    }
    alignWithRows(rows[position], layout);
    layout.width = layout.header.size();
    // The unit or the hemisphere of the last column may have a cell of its own, and no heading.
    const auto isSuffix = [](const TableCell& cell) {
        return unitIn(cell.text) != nullptr || parseHemisphere(cell.text);
    };
    if (layout.mostly(layout.width, isSuffix)) {
        ++layout.width;
    }
    layout.reasons["header"] =
        first == last
            ? Message::tr("line %1").with(std::max<std::size_t>(layout.firstHeaderLine, 1))
            : Message::tr("lines %1 to %2").with(layout.firstHeaderLine, layout.lastHeaderLine);
    return layout;
}

TableLayout layoutByPosition(std::span<const TableRow> rows) {
    const auto isData = [](const TableRow& row) { return !isComment(row) && looksLikeData(row); };
    auto data = std::ranges::find_if(rows, isData);
    data = data != rows.end() ? data : std::ranges::find_if(rows, looksLikeData);
    if (data == rows.end()) {
        return rows.empty() ? TableLayout() : layoutUnder(rows, 0);
    }
    const bool isNumbered = numbersItsColumns(*data, {data + 1, rows.end()});
    data += isNumbered ? 1 : 0;
    // A row with a number in it is more likely a faulty row than a header.
    while (!isNumbered && data != rows.begin() && data[-1].cells.size() == data->cells.size() &&
           !isComment(data[-1]) && filledCells(data[-1]) > 1 &&
           std::ranges::any_of(data[-1].cells, isNumberCell)) {
        --data;
    }
    auto above = data;
    while (above != rows.begin() && isComment(above[-1])) {
        --above;
    }
    if (!isNumbered && above != rows.begin() &&
        std::ranges::none_of(above[-1].cells, isNumberCell) &&
        above[-1].cells.size() == data->cells.size() &&
        2 * filledCells(above[-1]) >= filledCells(*data)) {
        return layoutUnder(rows, static_cast<std::size_t>(above - rows.begin()) - 1);
    }
    TableLayout layout{
        .firstHeaderLine = data->line,
        .lastHeaderLine = data->line - 1,
        .width = data->cells.size(),
        .reasons = {{"header", Message::tr("none: no line names the columns").text()}}};
    addSample(rows, layout);
    if (isNumbered) {
        layout.doubts.push_back(Message::tr("its first row is taken to number the columns").text());
    }
    return layout;
}

} // namespace quadcover
