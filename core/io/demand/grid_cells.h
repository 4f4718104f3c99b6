#pragma once

// Tables that have a row for each square cell of a grid.

#include "core/io/demand/demand_readers.h"

namespace quadcover {

/// How the rows of a table give their cells.
struct CellScheme {
    /// The column of identifiers. Without one, the cells are at the rows' places.
    Column identifiers{};
    /// Whether those are the lower left corners, and not the centres.
    bool isCorner = false;
    /// In the coordinates' own unit, unless `isInMetres`. Zero where only their spacing tells it.
    double size = 0;
    bool isInMetres = false;
    bool isInDegrees = false;
};

/// By the user's word, by identifiers or by the headings. Nothing for a table of points. Throws
/// OptionError.
[[nodiscard]] std::optional<CellScheme> cellSchemeOf(const SensorFile& rows,
                                                     const DemandOptions& options);

struct GridCell {
    /// In the file's coordinates. Only a point until the scheme's size is applied.
    Box square;
    double value = 0;
};

/// Gives `result` the cells as pixels or, if they are not of one grid, as polygons. `crs` is what
/// the file or the user says, if anything. Throws InputError.
void addCells(std::vector<GridCell> cells, const CellScheme& scheme, const std::string& crs,
              const SourceFile& file, const DemandRequest& request, ReadDemand& result);

} // namespace quadcover
