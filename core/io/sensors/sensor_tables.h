#pragma once

#include "core/io/dataset.h"
#include "core/io/tables/layout.h"

namespace quadcover {

/// A text, a sheet of a workbook or a layer of points, as a table.
struct PlaceTable {
    SourceFile file;
    std::string name;
    TableSource rows;
    Layout layout;
    /// For a layer of points, whose rows count features and begin with their two coordinates.
    bool isLayer = false;
    std::string crs{};
};

/// Every table in a file, whether or not its layout could be made out. Throws InputError.
[[nodiscard]] std::vector<PlaceTable> tablesIn(const SourceFile& file, const Reading& reading);

} // namespace quadcover
