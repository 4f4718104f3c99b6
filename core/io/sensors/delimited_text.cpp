#include "core/io/sensors/delimited_text.h"

#include "core/io/words.h"

#include <algorithm>

namespace quadcover {

bool DelimitedText::next(TableRow& row) {
    while (position_ < text_.size()) {
        row.line = line_;
        row.isUnclosed = false;
        std::size_t count = 0;
        do {
            row.cells.resize(std::max(row.cells.size(), count + 1));
            readCell(row.cells[count++], row);
            ++position_;
        } while (position_ <= text_.size() && text_[position_ - 1] == separator_);
        row.cells.resize(count);
        ++line_;
        if (!std::ranges::all_of(row.cells, &std::string::empty)) {
            return true;
        }
    }
    return false;
}

void DelimitedText::readCell(std::string& cell, TableRow& row) {
    cell.clear();
    while (position_ < text_.size() && text_[position_] == ' ' && separator_ != ' ') {
        ++position_;
    }
    // Two quotation marks in a row close one quoted run and open the next.
    for (bool isFirst = true; position_ < text_.size() && text_[position_] == '"';
         isFirst = false) {
        const std::size_t close = text_.find('"', position_ + 1);
        if (close == std::string_view::npos) {
            row.isUnclosed = true;
            break;
        }
        const std::string_view run = text_.substr(position_ + 1, close - position_ - 1);
        cell.append(isFirst ? "" : "\"").append(run);
        line_ += static_cast<std::size_t>(std::ranges::count(run, '\n'));
        position_ = close + 1;
    }
    const std::size_t start = position_;
    while (position_ < text_.size() && text_[position_] != separator_ && text_[position_] != '\n') {
        ++position_;
    }
    cell.append(trimmed(text_.substr(start, position_ - start)));
}

} // namespace quadcover
