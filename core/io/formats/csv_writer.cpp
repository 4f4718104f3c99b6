#include "core/io/formats/csv_writer.h"

#include "core/base/message.h"
#include "core/io/formats/delimited_text.h"
#include "core/io/source/file_format.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Once any apostrophes are off its start, so that a text that has its own gets one more.
bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

std::string textCell(std::string text, char separator) {
    const bool isNumber = trimmed(text) == text && parseNumber(text);
    if (looksLikeFormula(text) && !isNumber) {
        text.insert(0, 1, '\'');
    }
    // Bare, these would be trimmed, or be taken for a comment or a geometry.
    const bool isMistakable = trimmed(text) != text || text.starts_with('#') ||
                              text.starts_with("//") || startsLikeWkt(text);
    return isMistakable || text.find_first_of({separator, '"', '\n', '\r'}) != std::string::npos
               ? quotedCell(text)
               : text;
}

std::string_view textInCell(std::string_view cell) {
    return cell.substr(cell.starts_with('\'') && looksLikeFormula(cell) ? 1 : 0);
}

QByteArray toCsv(const Table& table) {
    std::string text;
    const auto addRow = [&](const std::vector<Table::Cell>& cells) {
        for (const Table::Cell& cell : cells) {
            if (const auto* words = std::get_if<std::string>(&cell)) {
                text += textCell(*words, ',');
            } else if (!std::isnan(std::get<double>(cell))) {
                text += TableCell::of(std::get<double>(cell)).text;
            }
            text += ',';
        }
        text.back() = '\n';
    };
    addRow({table.columns.begin(), table.columns.end()});
    std::ranges::for_each(table.rows, addRow);
    // Without the mark, Excel reads UTF-8 as a code page.
    const bool needsMark = std::ranges::any_of(text, isHighByte);
    return (needsMark ? "\uFEFF" : "") + QByteArray::fromStdString(text);
}

} // namespace quadcover
