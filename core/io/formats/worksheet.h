#pragma once

#include "core/io/formats/data_layer.h"

namespace quadcover {

/// A sheet of a workbook as its file has it, whether that is xlsx or ODS.
struct Worksheet {
    /// Lines count from 1 and columns from 0. Both ends belong to it.
    struct Range {
        std::size_t firstLine = 0;
        std::size_t firstColumn = 0;
        std::size_t lastLine = 0;
        std::size_t lastColumn = 0;
    };

    std::string name{};
    /// Those that are not empty, in the order of their lines.
    std::vector<TableRow> rows{};
    /// How many of those its program does not show.
    std::size_t hiddenRows = 0;
    std::vector<Range> merged{};
    /// The line of each formula that no program has calculated.
    std::vector<std::size_t> uncalculated{};

    /// Notes such a formula, and gives a cell for it that passes neither for empty nor for a
    /// number.
    [[nodiscard]] TableCell formulaWithoutResult(std::string_view formula, std::size_t line);
};

/// A cell that is merged down over rows of data is copied into each of them.
[[nodiscard]] DataLayer sheetLayer(Worksheet sheet, const SourceFile& file, const char* format);

} // namespace quadcover
