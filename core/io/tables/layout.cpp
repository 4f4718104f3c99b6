#include "core/io/tables/layout.h"

#include "core/io/formats/shape_cell.h"
#include "core/io/tables/cell_identifier.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Hemispheres overrule the order.
std::optional<Point> pointOf(const Coordinate& first, const Coordinate& second, bool isYFirst) {
    const char axis = first.hemisphere.axis;
    const char other = second.hemisphere.axis;
    if (axis != 0 && axis == other) {
        return std::nullopt;
    }
    const bool swaps = axis != 0 || other != 0 ? axis == 'y' || other == 'x' : isYFirst;
    return swaps ? Point{second.value, first.value} : Point{first.value, second.value};
}

std::optional<Point> pointInShapeCell(const std::string& text, std::string* crs) {
    try {
        Shapes shapes = parseShapeCell(
            text, [](const std::string& words, std::size_t) { throw InputError(words); });
        if (crs != nullptr) {
            *crs = std::move(shapes.crs);
        }
        return shapes.points.size() == 1 ? std::optional(shapes.points.front()) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

std::vector<std::size_t> AxisColumns::all() const {
    std::vector<std::size_t> columns;
    for (const Column& column : {value, minutes, seconds, hemisphere}) {
        columns.insert(columns.end(), column ? 1 : 0, column.value_or(0));
    }
    return columns;
}

std::optional<Coordinate> AxisColumns::read(const TableRow& row, const Notation& notation) const {
    std::optional<Coordinate> whole = value ? coordinateIn(row[*value], notation) : std::nullopt;
    if (!whole) {
        return whole;
    }
    if (whole->hemisphere.axis == 0) {
        whole->value *= factor;
    }
    bool isNegative = std::signbit(whole->value);
    double size = std::abs(whole->value);
    for (const auto& [column, perDegree] : {std::pair(minutes, 60), {seconds, 3600}}) {
        if (!column || (row[*column].text.empty() && perDegree > 60)) {
            continue;
        }
        const TableCell& cell = row[*column];
        std::string digits = withPlainSigns(cell.text);
        std::erase_if(digits, [](char c) { return c == '\'' || c == '"'; });
        std::ranges::replace(digits, ',', '.');
        const std::optional<double> part = cell.number ? cell.number : parseNumber(digits);
        if (!part || std::abs(*part) > 60 || whole->value != std::trunc(whole->value)) {
            return std::nullopt;
        }
        isNegative = isNegative || *part < 0;
        size += std::abs(*part) / perDegree;
    }
    if (hemisphere && !(isNegative && row[*hemisphere].text.empty())) {
        const std::optional<Hemisphere> side =
            parseHemisphere(row[*hemisphere].text, notation.isOWest);
        if (!side || (isNegative && !side->isNegative)) {
            return std::nullopt;
        }
        whole->hemisphere = *side;
        isNegative = side->isNegative;
    }
    whole->value = isNegative ? -size : size;
    return whole;
}

bool isComment(const TableRow& row) {
    if (row.shapes != nullptr || row.cells.empty() || row[0].isQuoted) {
        return false;
    }
    const std::string& first = row[0].text;
    return first.starts_with('#') || first.starts_with("//") || first.starts_with("% ") ||
           first == "%" ||
           (row.fault.empty() && std::ranges::all_of(row.cells, [](const TableCell& cell) {
                return cell.text.find_first_not_of("-=:+_| ") == std::string::npos;
            }));
}

bool looksLikeData(const TableRow& row) {
    int coordinates = 0;
    for (const TableCell& cell : row.cells) {
        if (std::ranges::none_of(std::string_view(cell.text).substr(0, kLongestValue), isDigit)) {
            continue;
        }
        if (!numberIn(cell) && (shapeInCell(cell.text) != CellShape::None ||
                                parsePosition(cell.text) || parseCellIdentifier(cell.text))) {
            return true;
        }
        coordinates += coordinateIn(cell, {.isAngular = true}) ? 1 : 0;
        if (coordinates == 2) {
            return true;
        }
    }
    return false;
}

std::string TableLayout::headingOf(std::size_t column) const {
    return column < header.size() && !header[column].empty() ? header[column] : toText(column + 1);
}

const Heading& TableLayout::meaningOf(std::size_t column) const {
    static const Heading kNone;
    return column < meanings.size() ? meanings[column] : kNone;
}

std::vector<std::size_t> TableLayout::placeColumns() const {
    std::vector<std::size_t> columns = x.all();
    std::ranges::copy(y.all(), std::back_inserter(columns));
    columns.insert(columns.end(), position ? 1 : 0, position.value_or(0));
    return columns;
}

RowKind TableLayout::kindOf(const TableRow& row) const {
    if (row.shapes != nullptr) {
        return RowKind::Data;
    }
    if (row.line <= lastHeaderLine && !header.empty() && row.line >= firstHeaderLine) {
        return RowKind::Header;
    }
    if (isComment(row) && !placeIn(row) &&
        !(row[0].text.starts_with("#N/A") || row[0].text.ends_with('!'))) {
        return RowKind::Comment;
    }
    return row.line <= lastHeaderLine ? RowKind::Title : RowKind::Data;
}

std::optional<Point> TableLayout::placeIn(const TableRow& row, std::string* crs) const {
    if (usesGeometry) {
        if (crs != nullptr) {
            *crs = row.shapes->crs;
        }
        return row.shapes->points.empty() ? std::nullopt
                                          : std::optional(row.shapes->points.front());
    }
    if (position) {
        const std::string& text = row[*position].text;
        if (shapeInCell(text) == CellShape::Point) {
            return pointInShapeCell(text, crs);
        }
        const auto both = parsePosition(text, notation);
        return both ? pointOf(both->first, both->second, isYFirst) : std::nullopt;
    }
    const std::optional<Coordinate> first = x.read(row, notation);
    const std::optional<Coordinate> second = first ? y.read(row, notation) : std::nullopt;
    // One stray letter, such as an O for a zero, must not swap a row.
    if (first && second && (first->hemisphere.axis == 'y') != (second->hemisphere.axis == 'x')) {
        return std::nullopt;
    }
    return first && second ? pointOf(*first, *second, false) : std::nullopt;
}

std::vector<const TableCell*> TableLayout::cellsOf(std::size_t column) const {
    std::vector<const TableCell*> cells;
    for (const TableRow& row : sample) {
        if (!row[column].text.empty()) {
            cells.push_back(&row[column]);
        }
    }
    return cells;
}

bool TableLayout::mostly(std::size_t column,
                         const std::function<bool(const TableCell&)>& test) const {
    const std::vector<const TableCell*> cells = cellsOf(column);
    return !cells.empty() &&
           2 * std::ranges::count_if(cells, [&](const TableCell* cell) { return test(*cell); }) >=
               std::ssize(cells);
}

bool TableLayout::countsUp(std::size_t column) const {
    double last = -1;
    return std::ranges::all_of(sample, [&](const TableRow& row) {
        const double number = parseNumber(row[column].text).value_or(-1);
        return std::exchange(last, number) < number &&
               std::ranges::all_of(row[column].text, isDigit);
    });
}

Column TableLayout::columnNamed(const std::string& wanted) const {
    auto named = std::ranges::find(header, wanted);
    if (named == header.end()) {
        named = std::ranges::find(header, plainWords(wanted), plainWords);
    }
    const double number = named != header.end() ? static_cast<double>(named - header.begin() + 1)
                                                : parseNumber(wanted).value_or(0);
    const bool exists =
        number >= 1 && number <= static_cast<double>(width) && number == std::trunc(number);
    return exists ? Column(static_cast<std::size_t>(number) - 1) : std::nullopt;
}

} // namespace quadcover
