#pragma once

#include "core/io/input_options.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/rows.h"

namespace quadcover {

/// Where a table of places keeps what, as far as its first rows tell.
struct Layout {
    using Column = std::optional<std::size_t>;

    /// Empty for a table without one.
    std::vector<std::string> header{};
    /// The first rows after the header, and the line of the last one before them.
    std::vector<TableRow> sample{};
    std::size_t lastLineBeforeData = 0;
    std::size_t width = 0;

    /// One column each, or several for degrees, minutes, seconds and hemisphere.
    std::vector<std::size_t> x{};
    std::vector<std::size_t> y{};
    Column position{};
    bool isLongitudeFirst = false;
    Column radius{};
    Column name{};
    /// Whether headings or cells call the coordinates longitude and latitude.
    bool isInDegrees = false;
    std::optional<LengthUnit> unit{};
    std::string strangeUnit{};
    char coordinateMark = '.';
    char radiusMark = '.';

    /// What keeps it from being read, with the remedy; empty if nothing does.
    std::string problem{};
    /// What was assumed, and should be said.
    std::vector<std::string> assumptions{};
    /// How well this way of cutting the text works, to choose among several.
    double score = 0;

    [[nodiscard]] bool hasPlaces() const { return position || (!x.empty() && !y.empty()); }
    [[nodiscard]] std::string headingOf(std::size_t column) const;
    [[nodiscard]] std::optional<Point> placeIn(const TableRow& row) const;
};

/// Whether a row is a comment, or a rule of dashes.
[[nodiscard]] bool isDecoration(const TableRow& row);

[[nodiscard]] Layout findLayout(const TableSource& table, const InputOptions& options);

/// The way of cutting whose layout works best, with that layout.
[[nodiscard]] std::pair<TableSource, Layout> bestLayout(std::span<const TableSource> ways,
                                                        const InputOptions& options);

} // namespace quadcover
