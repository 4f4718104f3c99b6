#include "core/io/formats/worksheet.h"

#include <QString>

#include <algorithm>
#include <span>

namespace quadcover {
namespace {

std::span<TableRow> rowsIn(const Worksheet::Range& range, std::vector<TableRow>& rows) {
    const auto first = std::ranges::lower_bound(rows, range.firstLine, {}, &TableRow::line);
    return {first,
            std::ranges::upper_bound(first, rows.end(), range.lastLine, {}, &TableRow::line)};
}

/// LibreOffice keeps what the other cells held before they were merged, and does not show it.
void clearCoveredCells(const Worksheet::Range& range, std::vector<TableRow>& rows,
                       const SourceFile& file) {
    for (TableRow& row : rowsIn(range, rows)) {
        const std::size_t first = range.firstColumn + (row.line == range.firstLine ? 1 : 0);
        const std::size_t end = std::min(range.lastColumn + 1, row.cells.size());
        // Ranges may overlap without end, and so their work is counted.
        file.countUnpacked(8 * (1 + end - std::min(first, end)));
        for (std::size_t column = first; column < end; ++column) {
            row.cells[column] = {};
        }
        while (!row.cells.empty() && row.cells.back().text.empty()) {
            row.cells.pop_back();
        }
    }
}

/// A number, or one that is kept as text, as an angle often is.
bool holdsFigures(const TableCell& cell) {
    if (cell.number) {
        return true;
    }
    const QString text = QString::fromStdString(cell.text);
    return std::ranges::count_if(text, [](QChar c) { return c.isDigit(); }) >
           std::ranges::count_if(text, [](QChar c) { return c.isLetter(); }) + 1;
}

void fillMergedDown(const Worksheet::Range& range, std::vector<TableRow>& all,
                    const SourceFile& file) {
    const std::span<TableRow> rows = rowsIn(range, all);
    if (rows.size() < 2 || rows.front().line != range.firstLine ||
        rows.front()[range.firstColumn].text.empty() ||
        std::ranges::none_of(rows.front().cells, holdsFigures)) {
        return; // A heading is left as it is.
    }
    TableCell value = rows.front()[range.firstColumn];
    value.mergedRows = static_cast<std::uint32_t>(rows.size());
    for (TableRow& row : rows) {
        const std::size_t size = std::max(row.cells.size(), range.firstColumn + 1);
        file.countUnpacked(value.text.size() + sizeof(TableCell) * (size - row.cells.size()));
        row.cells.resize(size);
        row.cells[range.firstColumn] = value;
    }
}

} // namespace

TableCell Worksheet::formulaWithoutResult(std::string_view formula, std::size_t line) {
    uncalculated.push_back(line);
    return {Message::tr("%1 (formula never calculated)").with(formula)};
}

DataLayer sheetLayer(Worksheet sheet, const SourceFile& file, const char* format) {
    std::vector<TableRow>& rows = sheet.rows;
    for (const Worksheet::Range& range : sheet.merged) {
        clearCoveredCells(range, rows, file);
    }
    std::erase_if(rows, [](const TableRow& row) { return row.isBlank(); });
    for (const Worksheet::Range& range : sheet.merged) {
        fillMergedDown(range, rows, file);
    }
    // The lines of a merged cell are no gap, though they hold nothing else.
    std::map<std::size_t, std::size_t> lastLines;
    for (const Worksheet::Range& range : sheet.merged) {
        lastLines[range.firstLine] = std::max(lastLines[range.firstLine], range.lastLine);
    }
    DataLayer layer{.file = file, .format = format, .name = sheet.name, .holdsMore = true};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (i > 0) {
            const std::size_t above = rows[i - 1].line;
            const auto merged = lastLines.find(above);
            rows[i].followsGap =
                rows[i].line > std::max(above, merged != lastLines.end() ? merged->second : 0) + 1;
        }
        layer.sheetWidth = std::max(layer.sheetWidth, rows[i].cells.size());
    }
    for (std::size_t i = rows.size();
         i > 0 && rows.size() - i < 10 && rows[i - 1].cells.size() <= 2; --i) {
        layer.notes.push_back(listOf(rows[i - 1].cells, &TableCell::text));
    }
    if (sheet.hiddenRows > 0) {
        layer.warn(Message::tr("rows that are hidden or filtered out in the sheet are used too: "
                               "%1; delete those that should not count")
                       .with(sheet.hiddenRows));
    }
    if (!sheet.uncalculated.empty()) {
        layer.warn(Message::tr("formulas that were never calculated have no value: %1 in all, the "
                               "first on line %2; open the file in a spreadsheet program, "
                               "recalculate it and save it")
                       .with(sheet.uncalculated.size(), std::ranges::min(sheet.uncalculated)));
    }
    layer.cuts = {tableOf(std::move(rows))};
    return layer;
}

} // namespace quadcover
