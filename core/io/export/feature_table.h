#pragma once

#include "core/reports/report.h"
#include "quadcover/scene.h"

#include <set>

namespace quadcover {

/// A table whose rows have places, in the scene's coordinates.
struct FeatureTable {
    Table table;
    /// Which of the columns hold counts.
    std::set<std::string> wholeColumns{};
    /// One or the other has an entry for each row, unless only the table was asked for.
    std::vector<Region> polygons{};
    std::vector<Point> points{};
    bool isOfPoints = false;
    std::vector<std::string> warnings{};

    /// For polygons that stand for arcs: adds the column of their tolerance, and a warning if on
    /// the
    /// plane they do not add up to `exactArea`.
    void noteAccuracy(double tolerance, double exactArea, Surface surface);

    [[nodiscard]] static FeatureTable of(const Report& report) {
        return {.table = report.view(Report::View::File), .warnings = report.warnings};
    }
};

/// The columns' names, with an underscore after any that an earlier one has, whatever its case.
[[nodiscard]] std::vector<std::string> fieldNamesOf(const Table& table);

[[nodiscard]] inline bool isTextColumn(const Table& table, std::size_t column) {
    return table.rows.empty() || std::holds_alternative<std::string>(table.rows.front()[column]);
}

} // namespace quadcover
