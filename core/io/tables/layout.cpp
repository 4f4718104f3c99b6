#include "core/io/tables/layout.h"

#include "core/io/tables/columns.h"
#include "core/io/words.h"
#include "core/message.h"

#include <algorithm>

namespace quadcover {
namespace {

constexpr std::size_t kSampledRows = 250;
constexpr std::size_t kLatestHeader = 60;

bool hasNumbers(const TableRow& row) {
    const auto isCoordinate = [](const std::string& cell) {
        return parseCoordinate(cell, '.').has_value();
    };
    return std::ranges::count_if(row.cells, isCoordinate) >= 2 ||
           std::ranges::any_of(row.cells, [&](const std::string& cell) {
               return !isCoordinate(cell) && parsePosition(cell, true);
           });
}

Layout startingAfter(std::span<const TableRow> rows, std::size_t count,
                     std::vector<std::string> header) {
    Layout layout{.header = std::move(header),
                  .lastLineBeforeData = count > 0 ? rows[count - 1].line : 0};
    std::ranges::copy_if(rows.subspan(count), std::back_inserter(layout.sample),
                         std::not_fn(isDecoration));
    const auto firstWithNumbers = std::ranges::find_if(layout.sample, hasNumbers);
    layout.width = layout.header.empty() && firstWithNumbers != layout.sample.end()
                       ? firstWithNumbers->cells.size()
                       : layout.header.size();
    return layout;
}

/// "# x y r" is a header too.
std::vector<std::string> headingsIn(const TableRow& row) {
    std::vector<std::string> headings = row.cells;
    if (headings.size() > 2 && headings.front() == "#") {
        headings.front().clear();
    }
    return headings;
}

Layout underHeader(std::span<const TableRow> rows, std::size_t header,
                   const InputOptions& options) {
    Layout layout = startingAfter(rows, header + 1, headingsIn(rows[header]));
    // A comment's mark stands over no column.
    if (!layout.sample.empty() && layout.header.front().empty() &&
        rows[header].cells.front() == "#" &&
        layout.sample.front().cells.size() + 1 == layout.width) {
        layout.header.erase(layout.header.begin());
        --layout.width;
    }
    std::optional<TableRow> units;
    if (!layout.sample.empty() && !hasNumbers(layout.sample.front()) &&
        std::ranges::any_of(layout.sample.front().cells,
                            [](const std::string& cell) { return unitIn(cell).has_value(); })) {
        units = layout.sample.front();
        layout.lastLineBeforeData = units->line;
        layout.sample.erase(layout.sample.begin());
    }
    chooseColumns(layout, options);
    if (units && layout.radius && !layout.unit && *layout.radius < units->cells.size()) {
        layout.unit = unitIn(units->cells[*layout.radius]);
    }
    return layout;
}

Layout layoutOf(std::span<const TableRow> rows, const InputOptions& options) {
    const auto firstData = static_cast<std::size_t>(
        std::ranges::find_if(
            rows, [](const TableRow& row) { return !isDecoration(row) && hasNumbers(row); }) -
        rows.begin());
    // A title may have numbers in it, so the search goes on past the first row that has.
    for (std::size_t i = 0; i < std::min(rows.size(), kLatestHeader); ++i) {
        if (namesPlaces(rows[i].cells, options)) {
            if (Layout layout = underHeader(rows, i, options); layout.hasPlaces()) {
                return layout;
            }
        }
    }
    std::size_t above =
        firstData == rows.size() ? std::min<std::size_t>(rows.size(), 1) : firstData;
    while (above > 0 && isDecoration(rows[above - 1])) {
        --above;
    }
    if (above > 0 && (firstData == rows.size() ||
                      rows[above - 1].cells.size() == rows[firstData].cells.size())) {
        return underHeader(rows, above - 1, options);
    }
    Layout layout = startingAfter(rows, firstData, {});
    chooseColumns(layout, options);
    return layout;
}

char markAmong(const Layout& layout, std::span<const std::size_t> columns) {
    int points = 0;
    int commas = 0;
    for (const TableRow& row : layout.sample) {
        for (const std::size_t column : columns) {
            const char mark = column < row.cells.size() ? decimalMarkIn(row.cells[column]) : '\0';
            points += mark == '.' ? 1 : 0;
            commas += mark == ',' ? 1 : 0;
        }
    }
    return points + commas == 0 ? '\0' : std::array{'.', ','}[commas > points ? 1 : 0];
}

const std::string* firstDoubtful(const Layout& layout, std::span<const std::size_t> columns,
                                 char mark) {
    for (const TableRow& row : layout.sample) {
        for (const std::size_t column : columns) {
            if (column < row.cells.size() && isDoubtful(row.cells[column]) &&
                row.cells[column].find(mark) != std::string::npos) {
                return &row.cells[column];
            }
        }
    }
    return nullptr;
}

/// "1,234" is settled by its own column, then by the other columns, and else by the user.
void settleDecimalMarks(Layout& layout, const InputOptions& options) {
    std::vector<std::size_t> coordinates = layout.x;
    coordinates.insert(coordinates.end(), layout.y.begin(), layout.y.end());
    const std::vector<std::size_t> radii(layout.radius ? 1 : 0, layout.radius.value_or(0));
    char ofCoordinates = options.decimalMark.value_or(markAmong(layout, coordinates));
    const char ofRadii = options.decimalMark.value_or(markAmong(layout, radii));
    const bool isUnmarked =
        ofCoordinates == 0 && ofRadii == 0 && firstDoubtful(layout, coordinates, '.') == nullptr;
    if (ofCoordinates == 0 && layout.isInDegrees) {
        ofCoordinates = firstDoubtful(layout, coordinates, ',') != nullptr
                            ? ','
                            : '.'; // Degrees have no thousands.
    }
    const char shared = std::max(ofCoordinates, ofRadii);
    layout.coordinateMark =
        ofCoordinates != 0 ? ofCoordinates : std::array{shared, '.'}[shared == 0 ? 1 : 0];
    layout.radiusMark = ofRadii != 0 ? ofRadii : layout.coordinateMark;

    coordinates.insert(coordinates.end(), radii.begin(), radii.end());
    if (const std::string* doubtful = firstDoubtful(layout, coordinates, ',');
        doubtful != nullptr && shared == 0 && layout.problem.empty()) {
        layout.problem = Message::tr("%1 could have decimals or thousands after its comma; say "
                                     "which with --decimal comma or --decimal point")
                             .with(excerpt(*doubtful));
    }
    const std::string* grouped = firstDoubtful(layout, radii, layout.radiusMark == '.' ? ',' : '.');
    if (grouped != nullptr && ofRadii == 0) {
        layout.assumptions.push_back(
            Message::tr("the radius %1 is read as thousands, going by the decimals of the "
                        "coordinates; --decimal overrules that")
                .with(excerpt(*grouped)));
    }
    const std::string* pointed = firstDoubtful(layout, radii, '.');
    if (pointed != nullptr && isUnmarked && layout.radiusMark == '.') {
        layout.assumptions.push_back(
            Message::tr(
                "the radius %1 is read with decimals; if they are thousands, give --decimal comma")
                .with(excerpt(*pointed)));
    }
}

double scoreOf(const Layout& layout) {
    const auto count = [&](const auto& test) {
        return static_cast<double>(std::ranges::count_if(layout.sample, test));
    };
    const double even = count(
        [&](const TableRow& row) { return row.fault.empty() && row.cells.size() == layout.width; });
    const double placed = count([&](const TableRow& row) {
        return row.fault.empty() && row.cells.size() <= layout.width && layout.placeIn(row);
    });
    // A header that names the places outweighs any number of rows that merely hold numbers.
    const double named =
        layout.hasPlaces() && !layout.header.empty() && (placed > 0 || layout.sample.empty()) ? 1e4
                                                                                              : 0;
    // Where nothing fits, the error should show the cells as the user sees them.
    return named + 4 * placed + (layout.radius ? placed + 1 : 0) +
           (layout.width > 1 ? (even + 1) / 1e3 + (layout.header.empty() ? 0 : 1.0 + 6 * even) : 0);
}

} // namespace

bool isDecoration(const TableRow& row) {
    const std::string& first = row.cells.front();
    const bool isComment =
        first.starts_with("//") || first == "#" ||
        (first.starts_with('#') && (row.cells.size() == 1 || first.starts_with("# ")));
    return isComment || std::ranges::all_of(row.cells, [](const std::string& cell) {
               return cell.find_first_not_of("-=:+ ") == std::string::npos;
           });
}

std::string Layout::headingOf(std::size_t column) const {
    return column < header.size() && !header[column].empty() ? header[column] : toText(column + 1);
}

std::optional<Point> Layout::placeIn(const TableRow& row) const {
    if (position) {
        return *position < row.cells.size() ? parsePosition(row.cells[*position], !isLongitudeFirst)
                                            : std::nullopt;
    }
    const auto read = [&](std::span<const std::size_t> columns) -> std::optional<Coordinate> {
        if (columns.empty() || std::ranges::max(columns) >= row.cells.size()) {
            return std::nullopt;
        }
        if (columns.size() == 1) {
            return parseCoordinate(row.cells[columns.front()], coordinateMark);
        }
        std::string joined = row.cells[columns.front()] + '*';
        std::ranges::for_each(columns.subspan(1), [&](std::size_t column) {
            joined.append(" ").append(row.cells[column]);
        });
        return parseCoordinate(joined, coordinateMark);
    };
    const std::optional<Coordinate> first = read(x);
    const std::optional<Coordinate> second = read(y);
    if (!first || !second || (first->axis != 0 && first->axis == second->axis)) {
        return std::nullopt;
    }
    return first->axis == 'y' || second->axis == 'x' ? Point{second->value, first->value}
                                                     : Point{first->value, second->value};
}

Layout findLayout(const TableSource& table, const InputOptions& options) {
    std::vector<TableRow> rows;
    const std::unique_ptr<RowReader> reader = table();
    for (TableRow row; rows.size() < kSampledRows && reader->next(row);) {
        rows.push_back(row);
    }
    Layout layout = layoutOf(rows, options);
    if (rows.empty()) {
        layout.problem = Message::tr("the file is empty; save or download it again").text();
    }
    settleDecimalMarks(layout, options);
    layout.score = scoreOf(layout);
    return layout;
}

std::pair<TableSource, Layout> bestLayout(std::span<const TableSource> ways,
                                          const InputOptions& options) {
    std::pair<TableSource, Layout> best;
    for (const TableSource& way : ways) {
        if (Layout layout = findLayout(way, options);
            !best.first || layout.score > best.second.score) {
            best = {way, std::move(layout)};
        }
    }
    return best;
}

} // namespace quadcover
