#include "core/io/tables/rows.h"

#include "core/io/input.h"
#include "core/io/tables/delimited_text.h"
#include "core/io/tables/spaced_text.h"
#include "core/io/words.h"

#include <algorithm>

namespace quadcover {
namespace {

class ListedRows final : public RowReader {
public:
    explicit ListedRows(std::shared_ptr<const std::vector<TableRow>> rows)
        : rows_(std::move(rows)) {}

    bool next(TableRow& row) override {
        if (next_ == rows_->size()) {
            return false;
        }
        row = (*rows_)[next_++];
        return true;
    }

    [[nodiscard]] double fractionRead() const override {
        return static_cast<double>(next_) / static_cast<double>(rows_->size());
    }

private:
    std::shared_ptr<const std::vector<TableRow>> rows_;
    std::size_t next_ = 0;
};

} // namespace

TableSource tableOf(std::vector<TableRow> rows) {
    std::erase_if(rows, [](const TableRow& row) {
        return row.fault.empty() && std::ranges::all_of(row.cells, &std::string::empty);
    });
    return [shared = std::make_shared<const std::vector<TableRow>>(std::move(rows))] {
        return std::make_unique<ListedRows>(shared);
    };
}

std::vector<TableSource> waysToCut(std::string text) {
    std::string separators = "\t;,|";
    // Excel's hint. Blanking it keeps the numbers of the lines.
    if (const std::string first =
            lowerCase(text.substr(0, std::min<std::size_t>(text.find('\n'), 10)));
        first.size() == 5 && first.starts_with("sep=")) {
        separators = first.substr(4);
        text.erase(0, first.size());
    }
    const auto shared = std::make_shared<const std::string>(std::move(text));
    std::vector<TableSource> ways;
    for (const char separator : separators) {
        ways.emplace_back(
            [shared, separator] { return std::make_unique<DelimitedText>(*shared, separator); });
    }
    ways.emplace_back([shared] { return std::make_unique<SpacedText>(*shared); });
    for (const std::vector<SpacedText::Gap>& gaps : possibleGaps(*shared)) {
        ways.emplace_back([shared, gaps] { return std::make_unique<SpacedText>(*shared, gaps); });
    }
    return ways;
}

std::string joinedDetails(std::span<const std::string> cells) {
    std::string joined;
    for (const std::string& cell : cells) {
        std::ranges::replace_copy(cell, std::back_inserter(joined), kDetailSeparator, ' ');
        joined += kDetailSeparator;
    }
    joined.resize(joined.find_last_not_of(kDetailSeparator) + 1);
    return joined;
}

std::string_view detailAt(std::string_view details, std::size_t column) {
    for (; column > 0; --column) {
        details.remove_prefix(std::min(details.find(kDetailSeparator), details.size() - 1) + 1);
    }
    return details.substr(0, details.find(kDetailSeparator));
}

} // namespace quadcover
