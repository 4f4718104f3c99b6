#include "core/reports/report.h"

#include "core/base/check.h"

#include <algorithm>

namespace quadcover {

Table Report::view(View view) const {
    constexpr std::array kHeadings{&Column::inJson, &Column::inTerminal, &Column::inFile};
    const auto heading = kHeadings.at(static_cast<std::size_t>(view));
    Table table{name, title, {}, std::vector<std::vector<Table::Cell>>(rows.size())};
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (!(columns[column].*heading).empty()) {
            table.columns.push_back(columns[column].*heading);
            for (std::size_t row = 0; row < rows.size(); ++row) {
                QUADCOVER_CHECK(rows[row].size() == columns.size());
                table.rows[row].push_back(rows[row][column]);
            }
        }
    }
    return table;
}

const Table::Cell& Report::cell(std::size_t row, std::string_view key) const {
    return rows.at(row).at(
        static_cast<std::size_t>(std::ranges::find(columns, key, &Column::key) - columns.begin()));
}

} // namespace quadcover
