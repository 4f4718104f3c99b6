#include "core/io/tables/find_layout.h"

#include "core/io/formats/shape_cell.h"
#include "core/io/tables/header.h"
#include "core/io/tables/radius_column.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace quadcover {
namespace {

/// Comments do not count, since a file may begin with pages of them.
std::vector<TableRow> firstRows(RowReader& reader, std::size_t leastWidth = 0) {
    constexpr std::size_t kRows = 250;
    constexpr std::size_t kMostWithComments = 3000;
    constexpr std::size_t kBytes = 4'000'000;
    std::vector<TableRow> rows;
    std::size_t counted = 0;
    std::size_t bytes = 0;
    for (TableRow row; counted < kRows && rows.size() < kMostWithComments &&
                       (bytes < kBytes || counted < 5) && reader.next(row);) {
        row.cells.resize(std::max(row.cells.size(), leastWidth));
        counted += isComment(row) ? 0U : 1U;
        std::ranges::for_each(
            row.cells, [&](const TableCell& cell) { bytes += sizeof(cell) + cell.text.size(); });
        rows.push_back(row);
    }
    return rows;
}

/// Cells that are typed as numbers have no say.
char markAmong(const TableLayout& layout, std::span<const std::size_t> columns) {
    int points = 0;
    int commas = 0;
    for (const std::size_t column : columns) {
        for (const TableCell* cell : layout.cellsOf(column)) {
            const char mark = cell->number ? '\0' : decimalMarkIn(cell->text);
            points += mark == '.' ? 1 : 0;
            commas += mark == ',' ? 1 : 0;
        }
    }
    return points + commas == 0 ? '\0' : std::array{'.', ','}[commas > points ? 1 : 0];
}

bool hasDoubtful(const TableLayout& layout, std::span<const std::size_t> columns, char mark) {
    return std::ranges::any_of(columns, [&](std::size_t column) {
        return std::ranges::any_of(layout.cellsOf(column), [&](const TableCell* cell) {
            return !cell->number && isDoubtful(cell->text) &&
                   cell->text.find(mark) != std::string::npos;
        });
    });
}

void askAboutDecimalMark(TableLayout& layout, const std::vector<std::size_t>& columns) {
    for (const std::size_t column : columns) {
        for (const TableCell* cell : layout.cellsOf(column)) {
            if (layout.question.empty() && !cell->number && isDoubtful(cell->text)) {
                layout.question = decimalQuestion(*cell);
            }
        }
    }
}

/// "1,234" is settled by its own column, then by the other columns, and else by the user.
void settleDecimalMarks(TableLayout& layout, const InputOptions& options) {
    using Evidence = TableLayout::MarkEvidence;
    const std::vector<std::size_t> coordinates =
        layout.position ? std::vector<std::size_t>() : layout.placeColumns();
    const std::vector<std::size_t> radii(layout.radius ? 1 : 0, layout.radius.value_or(0));
    char ofCoordinates = options.decimalMark.value_or(markAmong(layout, coordinates));
    const char ofRadii = options.decimalMark.value_or(markAmong(layout, radii));
    // Degrees have no thousands.
    for (const char mark : {',', '.'}) {
        if (ofCoordinates == 0 && (layout.isInDegrees || mark == '.') &&
            hasDoubtful(layout, coordinates, mark) && (layout.isInDegrees || ofRadii == 0)) {
            ofCoordinates = mark;
        }
    }
    if (layout.position && ofCoordinates == 0 &&
        layout.mostly(*layout.position, [](const TableCell& cell) {
            return cell.text.find('.') != std::string::npos;
        })) {
        ofCoordinates = '.';
    }
    const char shared = std::max(ofCoordinates, ofRadii);
    layout.notation.decimalMark =
        ofCoordinates != 0 ? ofCoordinates : std::array{shared, '.'}[shared == 0 ? 1 : 0];
    layout.radiusMark = ofRadii != 0 ? ofRadii : layout.notation.decimalMark;
    if (ofRadii != 0) {
        layout.markEvidence = Evidence::Radii;
    } else {
        layout.markEvidence = shared != 0 ? Evidence::Coordinates : Evidence::None;
    }
    if (shared == 0) {
        askAboutDecimalMark(layout, coordinates);
    } else {
        layout.reasons["decimal"] = options.decimalMark ? Message::tr("as chosen").text()
                                                        : Message::tr("by the cells").text();
    }
}

/// A column that says the same in every row, such as "radius in feet", is a note as well.
void addConstantCells(TableLayout& layout) {
    for (std::size_t column = 0; column < layout.header.size(); ++column) {
        const std::vector<const TableCell*> cells = layout.cellsOf(column);
        if (!cells.empty() && cells.size() == layout.sample.size() &&
            cells.front()->text.size() > 5 && !numberIn(*cells.front()) &&
            std::ranges::adjacent_find(cells, std::not_equal_to(), &TableCell::text) ==
                cells.end()) {
            layout.notes.push_back(layout.header[column] + ": " +
                                   cells.front()->text.substr(0, 200));
        }
    }
}

void chooseColumns(TableLayout& layout, const TableUse& use) {
    addConstantCells(layout);
    choosePlaceColumns(layout, use);
    chooseRadiusColumn(layout, use);
    settleDecimalMarks(layout, use.options);
}

bool isPlaced(const TableLayout& layout, const TableRow& row) {
    return row.fault.empty() && !layout.isTooLong(row) &&
           ((layout.outline && shapeInCell(row[*layout.outline].text) == CellShape::Extent) ||
            layout.placeIn(row));
}

/// However the row is cut into cells.
bool holdsSeveralNumbers(const TableRow& row) {
    std::ptrdiff_t count = 0;
    for (const TableCell& cell : row.cells) {
        count += std::ranges::count_if(splitAt(cell.text, " \t,;|"), [](std::string_view word) {
            return std::ranges::any_of(word, isDigit);
        });
    }
    return count >= 3 && !isComment(row);
}

bool namesItsPlaces(const TableLayout& layout) {
    return layout.hasPlaces() && !layout.header.empty() &&
           (layout.basis == TableLayout::Basis::Headings ||
            layout.basis == TableLayout::Basis::User);
}

double scoreOf(const TableLayout& layout) {
    const auto count = [&](const auto& test) {
        return static_cast<double>(std::ranges::count_if(layout.sample, test));
    };
    const double even = count(
        [&](const TableRow& row) { return row.fault.empty() && row.cells.size() == layout.width; });
    const double evenData = count([&](const TableRow& row) {
        return row.fault.empty() && row.cells.size() == layout.width && looksLikeData(row) &&
               2 * std::ranges::count(layout.header, "") <= std::ssize(layout.header);
    });
    const double placed = count([&](const TableRow& row) { return isPlaced(layout, row); });
    const double sized = count([&](const TableRow& row) {
        return layout.radius && isPlaced(layout, row) && lengthIn(row[*layout.radius]);
    });
    // A header that names the places outweighs any number of rows that merely hold numbers, and
    // so does a whole polygon in a cell.
    const double named =
        (namesItsPlaces(layout) || layout.outline) && (placed > 0 || layout.sample.empty()) ? 1e4
                                                                                            : 0;
    // Where nothing fits, the error should show the cells as the user sees them.
    return named + (layout.outline ? 1e3 : 0) + 4 * placed + sized + (layout.radius ? 1 : 0) +
           (layout.width > 1 ? (even + 1) / 1e3 + (layout.header.empty() ? 0 : 1.0 + 6 * evenData)
                             : 0);
}

std::pair<TableLayout, double> layoutOfRows(std::span<const TableRow> rows, const DataLayer& layer,
                                            const TableUse& use) {
    constexpr int kMostHeadersTried = 8;
    const auto complete = [&](TableLayout layout) {
        std::ranges::copy(layer.notes, std::back_inserter(layout.notes));
        layout.notes.insert(layout.notes.end(), layer.sheetWidth > 0 ? 1 : 0, layer.name);
        chooseColumns(layout, use);
        const double score = scoreOf(layout);
        return std::pair(std::move(layout), score);
    };
    // The lines above the data are tried from the nearest, and comments after the others. A title
    // may hold numbers, so the search goes on a little past the first row that does.
    constexpr std::ptrdiff_t kLatestHeader = 60;
    const auto data = std::ranges::find_if(
        rows, [](const TableRow& row) { return !isComment(row) && looksLikeData(row); });
    const auto firstData = static_cast<std::size_t>(data - rows.begin());
    std::vector<std::size_t> order(std::min(rows.size(), firstData + kLatestHeader));
    std::iota(order.begin(), order.end(), 0);
    std::reverse(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(firstData));
    std::stable_partition(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(firstData),
                          [&](std::size_t i) { return !isComment(rows[i]); });
    std::optional<std::pair<TableLayout, double>> unproven;
    int tried = 0;
    for (const std::size_t i : order) {
        if (tried < kMostHeadersTried && namesPlaces(rows[i], use.options)) {
            ++tried;
            auto found = complete(layoutUnder(rows, i));
            if (namesItsPlaces(found.first) && placedFraction(found.first) > 0) {
                return found;
            }
            // With no usable row under it, a line below the first data is a footer.
            if (namesItsPlaces(found.first) && i < firstData && !unproven &&
                std::ranges::none_of(rows.first(i), holdsSeveralNumbers)) {
                // A plain header holds even if no row is usable: the rows are then reported.
                const bool isPlain =
                    !isComment(rows[i]) && found.first.x.value &&
                    found.first.meaningOf(*found.first.x.value).words.size() <= 2 &&
                    found.first.meaningOf(found.first.y.value.value_or(0)).words.size() <= 2;
                found.second += isPlain ? 5e3 : 0;
                unproven = std::move(found);
            }
        }
    }
    auto plain = complete(layoutByPosition(rows));
    return unproven && unproven->second >= plain.second ? *unproven : plain;
}

TableLayout layoutOfFeatures(const DataLayer& layer, const TableUse& use) {
    TableLayout layout{.header = layer.fields,
                       .width = layer.fields.size(),
                       .sample = firstRows(*rowsOfFeatures(layer)()),
                       .notes = layer.notes,
                       .usesGeometry =
                           std::ranges::any_of(layer.features, [](const Feature& feature) {
                               return !feature.shapes.points.empty();
                           })};
    for (std::size_t field = 0; field < layout.width; ++field) {
        Heading own(layer.fields[field]);
        Heading shown(layer.aliases[field]);
        own.unit = own.unit != nullptr ? own.unit : shown.unit;
        shown.unit = shown.unit != nullptr ? shown.unit : own.unit;
        const bool saysMore = shown.confidence > own.confidence || !shown.strangeUnit.empty() ||
                              shown.has(WordKind::Deviation);
        layout.meanings.push_back(std::move(saysMore ? shown : own));
    }
    chooseColumns(layout, use);
    return layout;
}

} // namespace

TableLayout findLayout(const DataLayer& layer, const TableUse& use) {
    if (!layer.isTable()) {
        return layoutOfFeatures(layer, use);
    }
    std::pair<TableLayout, double> best({}, -1);
    for (std::size_t cut = 0; cut < layer.cuts.size(); ++cut) {
        const std::vector<TableRow> rows = firstRows(*layer.cuts[cut](), layer.sheetWidth);
        if (auto found = layoutOfRows(rows, layer, use); found.second > best.second) {
            best = std::move(found);
            best.first.cut = cut;
            if (rows.empty()) {
                best.first.question =
                    Message::tr("the file is empty; save or download it again").text();
            }
        }
    }
    return std::move(best.first);
}

std::unique_ptr<RowReader> rowsOf(const DataLayer& layer, const TableLayout& layout) {
    return layer.isTable() ? layer.cuts[layout.cut]() : rowsOfFeatures(layer)();
}

double placedFraction(const TableLayout& layout) {
    const auto placed = std::ranges::count_if(
        layout.sample, [&](const TableRow& row) { return isPlaced(layout, row); });
    return static_cast<double>(placed) /
           static_cast<double>(std::max<std::size_t>(layout.sample.size(), 1));
}

std::string decimalQuestion(const TableCell& cell) {
    return Message::tr("%1 could have decimals or thousands after its comma; say which with "
                       "--decimal comma or --decimal point")
        .with(excerpt(cell.text));
}

} // namespace quadcover
