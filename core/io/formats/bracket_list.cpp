#include "core/io/formats/bracket_list.h"

#include "core/io/formats/decoders.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <array>
#include <utility>

namespace quadcover {
namespace {

class BracketParser {
public:
    BracketParser(std::string_view text, const Refusal& refuse) : text_(text), refuse_(refuse) {}

    std::vector<TableRow> parse() {
        const std::size_t first = text_.find_first_of("([{");
        const bool isBare = first == std::string_view::npos;
        // MATLAB's matrix has one pair of brackets, and a line or a semicolon for each row.
        const bool isMatrix = !isBare && text_.find_first_of("([{", first + 1) == std::string::npos;
        const std::string_view rowEnds = isBare ? " \n" : std::array{"", ";\n"}[isMatrix ? 1 : 0];
        while (position_ < text_.size()) {
            const char c = text_[position_];
            if (rowEnds.find(c) != std::string_view::npos) {
                endRow();
            }
            line_ += c == '\n' ? 1U : 0U;
            step(c);
        }
        if (depth_ != 0) {
            refuse_(Message::tr("its brackets do not match; is the file cut off?").text(), line_);
        }
        endRow();
        // A header is known by its line, so it may not share that with the data.
        if (rows_.size() > 1 && rows_[0].line == rows_[1].line &&
            std::ranges::all_of(rows_[0].cells, &TableCell::isQuoted) &&
            !parseNumber(rows_[0][1].text)) {
            --rows_[0].line;
        }
        return std::move(rows_);
    }

private:
    void step(char c) {
        if (c == '#') {
            position_ = text_.find('\n', position_);
        } else if (c == '"' || c == '\'') {
            const std::size_t close = std::min(text_.find(c, position_ + 1), text_.size());
            add({.text = std::string(text_.substr(position_ + 1, close - position_ - 1)),
                 .isQuoted = true});
            position_ = close + 1;
        } else if (kBreaks.find(c) == std::string_view::npos) {
            word();
        } else {
            bracket(c);
            ++position_;
        }
    }

    void bracket(char c) {
        if (c == '(' || c == '[' || c == '{') {
            ++depth_;
        } else if (c == ')' || c == ']' || c == '}') {
            // "(A, (1, 2), 5)" is one row, and so is "((1, 2), 5)".
            const std::size_t after = text_.find_first_not_of(", \t", position_ + 1);
            const bool goesOn = after < text_.size() && depth_ > 1 &&
                                (isDigit(text_[after]) || text_[after] == '.');
            followsGap_ = followsGap_ || (row_.cells.empty() && !rows_.empty());
            if (!goesOn) {
                endRow();
            }
            --depth_;
        }
    }

    void word() {
        const std::size_t end = std::min(text_.find_first_of(kBreaks, position_), text_.size());
        std::string_view token = text_.substr(position_, end - position_);
        position_ = end;
        const std::size_t next = text_.find_first_not_of(' ', end);
        if (token.starts_with("np.float") || token.starts_with("np.int")) {
            const std::size_t close = std::min(text_.find(')', end), text_.size());
            token = text_.substr(end, close - end).substr(end < close ? 1 : 0);
            position_ = close + 1;
        } else if (token == "dtype") {
            position_ = text_.find(')', end);
            return;
        } else if (next < text_.size() && !parseNumber(token) &&
                   (text_[next] == '(' || text_[next] == '=')) {
            return; // The name of a variable or a function.
        }
        if (token == "...") {
            refuse_(Message::tr("it was printed with \"...\" in place of some rows; save the "
                                "whole array, as with numpy.savetxt")
                        .text(),
                    line_);
        }
        const std::optional<double> number = parseNumber(token);
        add(number ? TableCell::of(*number) : TableCell{std::string(token)});
    }

    void add(TableCell cell) {
        if (row_.cells.empty()) {
            row_.line = line_;
            row_.followsGap = std::exchange(followsGap_, false);
        }
        row_.cells.push_back(std::move(cell));
    }

    void endRow() {
        if (!row_.cells.empty()) {
            rows_.push_back(std::exchange(row_, {}));
        }
    }

    static constexpr std::string_view kBreaks = " \t\n,;=()[]{}";

    std::string_view text_;
    const Refusal& refuse_;
    std::size_t position_ = 0;
    std::size_t line_ = 1;
    int depth_ = 0;
    bool followsGap_ = false;
    TableRow row_;
    std::vector<TableRow> rows_;
};

} // namespace

std::vector<TableRow> parseBracketList(std::string_view text, const Refusal& refuse) {
    return BracketParser(text, refuse).parse();
}

std::vector<DataLayer> decodeBracketList(const Dataset& dataset, const DecodeRequest& request) {
    std::vector<TableRow> rows =
        parseBracketList(dataset.file.text(request.reading), dataset.file.refusal());
    limitVertices(rows.size(), dataset.file);
    for (const TableRow& row : rows) {
        limitColumns(row.cells.size(), dataset.file);
    }
    return {{.file = dataset.file, .format = "list", .cuts = {tableOf(std::move(rows))}}};
}

} // namespace quadcover
