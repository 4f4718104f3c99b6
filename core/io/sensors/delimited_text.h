#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace quadcover {

/// One row of a table, from whatever kind of file.
struct TableRow {
    /// Counted from 1.
    std::size_t line = 0;
    std::vector<std::string> cells;
    /// A quotation mark opens in this row and never closes.
    bool isUnclosed = false;
};

/// Reads RFC 4180 text a row at a time. Cells are trimmed, and empty rows are passed over.
class DelimitedText {
public:
    /// `text` outlives the reader and ends its lines with "\n".
    DelimitedText(std::string_view text, char separator) : text_(text), separator_(separator) {}

    /// False at the end. Reuses the row's memory.
    bool next(TableRow& row);

private:
    void readCell(std::string& cell, TableRow& row);

    std::string_view text_;
    char separator_;
    std::size_t position_ = 0;
    std::size_t line_ = 1;
};

} // namespace quadcover
