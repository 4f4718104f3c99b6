#include "core/io/formats/rows.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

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

TableCell TableCell::of(double value) {
    // The shortest form of 100000 is 1e+05, which nobody wrote.
    const bool isWhole = value == std::trunc(value) && value != 0 && std::abs(value) < 1e15;
    return {isWhole ? toText(static_cast<std::int64_t>(value)) : toText(value), value};
}

const TableCell& TableRow::operator[](std::size_t column) const {
    static const TableCell kEmpty;
    return column < cells.size() ? cells[column] : kEmpty;
}

bool TableRow::isBlank() const {
    return fault.empty() &&
           std::ranges::all_of(cells, [](const TableCell& cell) { return cell.text.empty(); });
}

std::vector<std::string> TableRow::texts() const {
    std::vector<std::string> all;
    std::ranges::transform(cells, std::back_inserter(all), &TableCell::text);
    return all;
}

TableSource tableOf(std::vector<TableRow> rows) {
    std::erase_if(rows, [](const TableRow& row) { return row.isBlank(); });
    return [shared = std::make_shared<const std::vector<TableRow>>(std::move(rows))] {
        return std::make_unique<ListedRows>(shared);
    };
}

} // namespace quadcover
