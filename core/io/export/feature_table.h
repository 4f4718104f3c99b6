#pragma once

#include "core/experiments/findings.h"
#include "core/scene.h"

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
};

template <class... Values>
std::vector<Table::Cell> rowOf(const Values&... values) {
    std::vector<Table::Cell> row;
    row.reserve(sizeof...(values));
    (row.emplace_back(values), ...);
    return row;
}

/// The columns' names, with an underscore after any that an earlier one has, whatever its case.
[[nodiscard]] std::vector<std::string> fieldNamesOf(const Table& table);

[[nodiscard]] inline bool isTextColumn(const Table& table, std::size_t column) {
    return table.rows.empty() || std::holds_alternative<std::string>(table.rows.front()[column]);
}

/// A heading for areas, with their unit.
inline std::string areaColumn(const Scene& scene, const std::string& name = "area") {
    return scene.surface == Surface::Earth ? name + "_km2" : name;
}

} // namespace quadcover
