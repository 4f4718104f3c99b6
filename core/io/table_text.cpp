#include "core/io/table_text.h"

#include "core/io/tables/delimited_text.h"
#include "core/io/words.h"
#include "core/message.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

bool looksLikeFormula(std::string_view text) {
    return !text.empty() &&
           std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos;
}

} // namespace

std::string textCell(std::string text, char separator) {
    if (looksLikeFormula(text)) {
        text.insert(0, 1, '\'');
    }
    if (text.find_first_of({separator, '"', '\n', '\r'}) == std::string::npos &&
        !text.starts_with(' ') && !text.ends_with(' ')) {
        return text;
    }
    return quotedCell(text);
}

std::string textInCell(std::string cell) {
    if (cell.starts_with('\'') && looksLikeFormula(std::string_view(cell).substr(1))) {
        cell.erase(0, 1);
    }
    return cell;
}

QByteArray toCsv(const Table& table) {
    std::string text;
    const auto addRow = [&](const std::vector<Table::Cell>& cells) {
        for (const Table::Cell& cell : cells) {
            if (const auto* words = std::get_if<std::string>(&cell)) {
                text += textCell(*words, ',');
            } else if (!std::isnan(std::get<double>(cell))) {
                text += toText(std::get<double>(cell));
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
