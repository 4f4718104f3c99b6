#pragma once

#include "core/io/source/reading.h"
#include "core/io/tables/angles.h"
#include "core/io/tables/headings.h"

#include <map>

namespace quadcover {

using Column = std::optional<std::size_t>;

/// Where a table keeps one coordinate.
struct AxisColumns {
    Column value{};
    Column minutes{};
    Column seconds{};
    Column hemisphere{};
    /// What its numbers are multiplied by: -1 under "Longitude (W)", and more for radians.
    double factor = 1;

    [[nodiscard]] std::vector<std::size_t> all() const;
    /// Nothing if a part is not what it should be.
    [[nodiscard]] std::optional<Coordinate> read(const TableRow& row,
                                                 const Notation& notation) const;
};

/// What a row is to its table.
enum class RowKind : std::uint8_t { Header, Comment, Title, Data };

/// What a table's rows and columns are taken to mean, as far as its first rows tell, and why. A
/// plain value: nothing else is guessed when the rows are read.
struct TableLayout {
    /// Which of the layer's ways to cut it.
    std::size_t cut = 0;
    /// As the file spells it. Empty for a table without one.
    std::vector<std::string> header{};
    /// One for each column of the header.
    std::vector<Heading> meanings{};
    /// The lines of the header. Without one, the last line is that of the last title.
    std::size_t firstHeaderLine = 0;
    std::size_t lastHeaderLine = 0;
    std::size_t width = 0;
    /// The first rows of data.
    std::vector<TableRow> sample{};
    /// Its titles, comments and footers.
    std::vector<std::string> notes{};

    /// What the places were found by.
    enum class Basis : std::uint8_t { Geometry, Headings, Cells, Order, User };
    Basis basis = Basis::Headings;
    /// A row's place is its geometry, or one cell with both coordinates, or x and y.
    bool usesGeometry = false;
    Column position{};
    AxisColumns x{};
    AxisColumns y{};
    /// A column of polygons or lines.
    Column outline{};
    /// Whether the second of a position's two coordinates is x.
    bool isYFirst = false;
    /// Whether nothing but custom says which coordinate is which.
    bool isOrderAssumed = false;
    /// Whether the letter O stands in it, and nothing says whether that is west or east.
    bool isOInDoubt = false;
    /// Whether headings or cells call the coordinates longitude and latitude.
    bool isInDegrees = false;
    Notation notation{};

    Column radius{};
    bool isDiameter = false;
    /// One that was passed over, but that the user may mean.
    Column doubtfulRadius{};
    Column unitColumn{};
    /// From the heading or a note.
    const LengthUnit* unit = nullptr;
    /// Whether that, or the column of units, may speak of the coordinates as well.
    bool isUnitGeneral = false;
    char radiusMark = '.';
    /// Which cells show the decimal mark of the radii. The user's word counts as the radii's.
    enum class MarkEvidence : std::uint8_t { None, Coordinates, Radii };
    MarkEvidence markEvidence = MarkEvidence::None;
    Column name{};

    /// Why each choice was made, by "header", "coordinates", "radius", "radius_unit" and "decimal".
    std::map<std::string, std::string> reasons{};
    /// Why the places cannot be read, with the remedy; empty if they can.
    std::string question{};
    /// Likewise for the radii, and for their unit.
    std::string radiusQuestion{};
    std::string unitQuestion{};
    /// Choices that the user should check.
    Warnings doubts{};

    [[nodiscard]] bool hasPlaces() const {
        return usesGeometry || position || (x.value && y.value);
    }
    /// Whether a row goes on past the table's last column.
    [[nodiscard]] bool isTooLong(const TableRow& row) const {
        return row.cells.size() > width && !row.cells.back().text.empty();
    }
    /// Its heading, or else its number from 1.
    [[nodiscard]] std::string headingOf(std::size_t column) const;
    /// By its heading in any case, or else by its number from 1.
    [[nodiscard]] Column columnNamed(const std::string& wanted) const;
    /// An empty one for a column without a heading.
    [[nodiscard]] const Heading& meaningOf(std::size_t column) const;
    [[nodiscard]] std::vector<std::size_t> placeColumns() const;
    [[nodiscard]] RowKind kindOf(const TableRow& row) const;
    /// The first point of a geometry. In its own system if that names one, which `crs` then gets.
    [[nodiscard]] std::optional<Point> placeIn(const TableRow& row,
                                               std::string* crs = nullptr) const;

    /// The filled cells of a column in the sample.
    [[nodiscard]] std::vector<const TableCell*> cellsOf(std::size_t column) const;
    /// Whether the column has filled cells, and at least half of them pass a test.
    [[nodiscard]] bool mostly(std::size_t column,
                              const std::function<bool(const TableCell&)>& test) const;
    /// Whether a column holds whole numbers that rise from row to row.
    [[nodiscard]] bool countsUp(std::size_t column) const;
};

/// Whether a row starts as a comment does, or is a rule of dashes.
[[nodiscard]] bool isComment(const TableRow& row);
/// Whether a row has two coordinates or a geometry, wherever they stand.
[[nodiscard]] bool looksLikeData(const TableRow& row);

} // namespace quadcover
