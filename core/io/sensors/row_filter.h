#pragma once

#include "core/io/formats/data_layer.h"
#include "core/io/tables/layout.h"

#include <map>
#include <set>

namespace quadcover {

/// The rows that --sensors-where keeps.
class RowFilter {
public:
    /// Reads the table once, if there is a filter. Throws InputError for a column or a value that
    /// it lacks. Among several lists, a missing value is only a warning.
    RowFilter(const DataLayer& layer, const TableLayout& layout, const Reading& reading);

    /// A row whose cells cannot be trusted is kept, so that it is reported.
    [[nodiscard]] bool keeps(const TableRow& row) const;

private:
    const TableLayout& layout_;
    bool isTable_;
    /// By column.
    std::map<std::size_t, std::set<std::string>> keptValues_;
};

/// The values in a column's rows of data. Throws Cancelled.
[[nodiscard]] std::set<std::string> valuesInColumn(const DataLayer& layer,
                                                   const TableLayout& layout, std::size_t column,
                                                   const Reading& reading);

} // namespace quadcover
