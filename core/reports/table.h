#pragma once

#include <string>
#include <variant>
#include <vector>

namespace quadcover {

/// A table as plain data.
struct Table {
    /// A number that is NaN stands for "none".
    using Cell = std::variant<std::string, double>;

    /// Fit for a file's name.
    std::string name;
    std::string title;
    std::vector<std::string> columns;
    std::vector<std::vector<Cell>> rows{};
};

template <class... Values>
std::vector<Table::Cell> rowOf(const Values&... values) {
    std::vector<Table::Cell> row;
    row.reserve(sizeof...(values));
    (row.emplace_back(values), ...);
    return row;
}

} // namespace quadcover
