#pragma once

#include "core/io/shapes/shapes.h"
#include "core/io/text/length_units.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

struct TableCell {
    /// Valid UTF-8. A number has its shortest exact digits, and a date is as in ISO 8601.
    std::string text{};
    /// Set where the file types the cell as a number. Its text is then never parsed.
    std::optional<double> number{};
    /// The unit that a spreadsheet shows beside the number.
    const LengthUnit* unit = nullptr;
    bool isQuoted = false;
    /// Whether a spreadsheet shows the number as money or some other quantity that is no length.
    bool isOtherQuantity = false;
    /// The rows that a spreadsheet has merged it over. Each has a copy, but a count is theirs
    /// together.
    std::uint32_t mergedRows = 1;

    [[nodiscard]] static TableCell of(double value);
};

/// One row of a table, from whatever kind of file.
struct TableRow {
    /// The number of its line or feature, from 1.
    std::size_t line = 0;
    std::vector<TableCell> cells;
    /// Why its cells cannot be trusted, if they cannot.
    std::string fault{};
    /// For a feature. It belongs to the layer.
    const Shapes* shapes = nullptr;
    /// Whether an empty line, or the end of an inner list, parts it from the row before.
    bool followsGap = false;
    /// Whether any run of spaces parts its cells.
    bool isSpaced = false;

    /// An empty one past the end of the row.
    [[nodiscard]] const TableCell& operator[](std::size_t column) const;
    [[nodiscard]] bool isBlank() const;
    [[nodiscard]] std::vector<std::string> texts() const;
};

/// Gives a table's rows one at a time, and passes over the empty ones.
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

} // namespace quadcover
