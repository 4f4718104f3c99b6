#include "core/io/formats/delimited_text.h"

#include "core/base/message.h"
#include "core/io/source/file_format.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {

bool DelimitedText::next(TableRow& row) {
    for (row.followsGap = false; position_ < text_.size(); row.followsGap = true) {
        row.line = line_;
        row.fault.clear();
        std::size_t count = 0;
        do {
            if (count == mostColumns_) {
                row.fault =
                    row.fault.empty()
                        ? Message::tr("it has more than the limit of %1 columns").with(mostColumns_)
                        : row.fault;
                --count;
            }
            row.cells.resize(std::max(row.cells.size(), count + 1));
            readCell(row.cells[count++], row);
            ++position_;
        } while (position_ <= text_.size() && text_[position_ - 1] == separator_);
        row.cells.resize(count);
        ++line_;
        if (!row.isBlank()) {
            return true;
        }
    }
    return false;
}

/// The end of the quoted cell that opens here, or npos. A mark that the cell's end does not follow
/// opens another cell, and must not swallow the rows on the way there.
std::size_t DelimitedText::closingQuote() const {
    for (std::size_t quote = text_.find('"', position_ + 1); quote != std::string_view::npos;
         quote = text_.find('"', quote + 2)) {
        if (!text_.substr(quote + 1).starts_with('"')) {
            const std::size_t after = text_.find_first_not_of(' ', quote + 1);
            const bool endsCell = after == std::string_view::npos || text_[after] == separator_ ||
                                  text_[after] == '\n';
            return endsCell || text_.substr(position_, quote - position_).find('\n') ==
                                   std::string_view::npos
                       ? quote
                       : std::string_view::npos;
        }
    }
    return std::string_view::npos;
}

/// People leave the quotation marks off WKT, whose commas then part no cells.
void DelimitedText::passBareGeometry(std::size_t start) {
    const std::string_view cell = text_.substr(start, position_ - start);
    if (cell.find('(') == std::string_view::npos || cell.ends_with(')') || !startsLikeWkt(cell)) {
        return;
    }
    int depth = 0;
    for (position_ = start; position_ < text_.size() && text_[position_] != '\n' &&
                            (depth > 0 || text_[position_] != separator_);
         ++position_) {
        depth +=
            static_cast<int>(text_[position_] == '(') - static_cast<int>(text_[position_] == ')');
    }
}

void DelimitedText::readCell(TableCell& whole, TableRow& row) {
    std::string& cell = whole.text;
    cell.clear();
    whole.isQuoted = false;
    while (position_ < text_.size() && text_[position_] == ' ') {
        ++position_;
    }
    if (position_ < text_.size() && text_[position_] == '"') {
        if (const std::size_t close = closingQuote(); close == std::string_view::npos) {
            row.fault = Message::tr("a quotation mark opens here and never closes").text();
        } else {
            for (++position_; position_ < close; position_ += text_[position_] == '"' ? 2U : 1U) {
                cell += text_[position_];
                line_ += text_[position_] == '\n' ? 1U : 0U;
            }
            position_ = close + 1;
            whole.isQuoted = true;
        }
    }
    const std::size_t start = position_;
    while (position_ < text_.size() && text_[position_] != separator_ && text_[position_] != '\n') {
        ++position_;
    }
    if (position_ - start > std::string_view("polygon(").size()) {
        passBareGeometry(start);
    }
    cell.append(trimmed(text_.substr(start, position_ - start)));
}

std::string quotedCell(std::string_view text) {
    std::string cell(1, '"');
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return cell + '"';
}

} // namespace quadcover
