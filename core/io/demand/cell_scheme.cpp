#include "core/io/demand/grid_cells.h"
#include "core/io/tables/cell_identifier.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

namespace quadcover {

namespace {

/// As "100m", "0.5", "30arcsec" or "1km,corner".
CellScheme schemeGiven(const std::string& given, bool isCorner) {
    const QRegularExpressionMatch match =
        QRegularExpression(R"(^\s*(.*?)\s*(?:[, ]\s*(corner|centre|center))?\s*$)")
            .match(QString::fromStdString(lowerCase(given)));
    CellScheme scheme{.isCorner =
                          match.captured(2).isEmpty() ? isCorner : match.captured(2) == "corner"};
    const QRegularExpressionMatch angle =
        QRegularExpression(R"(^([\d.,e-]+?)\s*(?:(deg\w*|°)|(arc.?min\w*|')|arc.?sec\w*|")$)")
            .match(match.captured(1));
    const std::optional<Length> length =
        parseLength((angle.hasMatch() ? angle : match).captured(1).toStdString(), '.');
    if (!length || length->value <= 0) {
        throw OptionError(
            Message::tr(
                "--demand-cell is %1; give the side of a cell, as in 100m, 1km or 30arcsec, "
                "with \",corner\" after it if the places are lower left corners, or none")
                .with(excerpt(given)));
    }
    scheme.size = length->value;
    if (angle.hasMatch()) {
        scheme.isInDegrees = true;
        if (angle.captured(2).isEmpty()) {
            scheme.size /= angle.captured(3).isEmpty() ? 3600 : 60;
        }
    } else if (length->unit != nullptr) {
        scheme.isInMetres = true;
        scheme.size *= length->unit->metres;
    }
    return scheme;
}

/// Addresses may name the cell that they lie in. A row that is the cell has its place, if any, at
/// the centre or the corner.
bool isPlacedAsItsCell(const SensorFile& rows, std::size_t column) {
    const TableLayout& layout = rows.layout;
    std::optional<CoordinateSystem> ofCells;
    const CoordinateSystem ofPlaces(rows.crs.empty() ? kLonLat : rows.crs);
    std::size_t astray = 0;
    for (const TableRow& row : layout.sample) {
        const std::optional<CellIdentifier> cell = parseCellIdentifier(row[column].text);
        std::optional<Point> place = layout.placeIn(row);
        if (!cell || !place) {
            continue;
        }
        if (!Box::around(cell->square.centre(), cell->square.width()).contains(*place)) {
            if (!ofCells) {
                ofCells.emplace("EPSG:" + toText(cell->epsg));
            }
            ofPlaces.toLonLat({&*place, 1});
            place = ofCells->fromLonLat(*place);
        }
        // Degrees to four decimals are off by a twentieth of a 100 m cell.
        const Box near = Box::around(*place, cell->square.width() / 10);
        if (cell->square.meets(near) && !near.contains(cell->square.centre()) &&
            !near.contains(cell->square.min)) {
            ++astray;
        }
    }
    return 2 * astray <= layout.sample.size();
}

Column identifiersIn(const SensorFile& rows) {
    for (std::size_t column = 0; column < rows.layout.width; ++column) {
        if (rows.layout.mostly(
                column,
                [](const TableCell& cell) { return parseCellIdentifier(cell.text).has_value(); }) &&
            isPlacedAsItsCell(rows, column)) {
            return column;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<CellScheme> cellSchemeOf(const SensorFile& rows, const DemandOptions& options) {
    const TableLayout& layout = rows.layout;
    if (lowerCase(trimmed(options.cell)) == "none") {
        return std::nullopt;
    }
    const Heading& x = layout.meaningOf(layout.x.value.value_or(layout.width));
    const bool isCorner = x.cellPoint == Heading::CellPoint::Corner;
    const std::optional<CellScheme> given =
        options.cell.empty() ? std::nullopt : std::optional(schemeGiven(options.cell, isCorner));
    if (const Column column = options.columns.empty() ? identifiersIn(rows) : std::nullopt) {
        return CellScheme{column};
    }
    if (given) {
        return given;
    }
    if (isCorner || x.cellMetres > 0) {
        return CellScheme{
            .isCorner = isCorner, .size = x.cellMetres, .isInMetres = x.cellMetres > 0};
    }
    return std::nullopt;
}

} // namespace quadcover
