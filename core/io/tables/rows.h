#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace quadcover {

/// One row of a table, from whatever kind of file.
struct TableRow {
    /// Counted from 1.
    std::size_t line = 0;
    std::vector<std::string> cells;
    /// Why its cells cannot be trusted, if they cannot.
    std::string fault{};
};

/// Gives a table's rows one at a time, with their cells trimmed, and passes over the empty ones.
class RowReader {
public:
    virtual ~RowReader() = default;

    /// False at the end. Reuses the row's memory.
    virtual bool next(TableRow& row) = 0;
    [[nodiscard]] virtual double fractionRead() const = 0;
};

/// Starts a table from its top, as often as it is called.
using TableSource = std::function<std::unique_ptr<RowReader>()>;

/// A table that is in memory already.
[[nodiscard]] TableSource tableOf(std::vector<TableRow> rows);

/// The ways in which a text might be cut into cells, the likeliest first.
[[nodiscard]] std::vector<TableSource> waysToCut(std::string text);

/// The cells of a sensor's other columns are kept as one string, which takes far less memory.
[[nodiscard]] std::string joinedDetails(std::span<const std::string> cells);
[[nodiscard]] std::string_view detailAt(std::string_view details, std::size_t column);

} // namespace quadcover
