#pragma once

#include "core/reports/table.h"
#include "quadcover/scene.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace quadcover {

/// One answer, tabulated once. JSON, the terminal, exported files and the window are views of it.
struct Report {
    enum class View : std::uint8_t { Json, Terminal, File };

    /// Programs rely on the released headings, which differ between the views. A view leaves out a
    /// column that has no heading in it.
    struct Column {
        std::string key;
        std::string inJson{};
        std::string inTerminal{};
        std::string inFile{};
    };

    /// Its key in JSON, and its layer in a file.
    std::string name;
    std::string title;
    std::vector<Column> columns;
    std::vector<std::vector<Table::Cell>> rows{};
    /// Every view passes them on.
    std::vector<std::string> warnings{};

    [[nodiscard]] Table view(View view) const;

    /// For the window, which chooses and translates its own headings.
    [[nodiscard]] const Table::Cell& cell(std::size_t row, std::string_view key) const;
    [[nodiscard]] double number(std::size_t row, std::string_view key) const {
        return std::get<double>(cell(row, key));
    }
};

/// A file's heading for areas, with their unit.
inline std::string areaHeading(Surface surface, const std::string& name = "area") {
    return surface == Surface::Earth ? name + "_km2" : name;
}

/// A file's headings for a sensor's centre and radius.
inline std::array<std::string, 3> diskHeadings(Surface surface) {
    if (surface == Surface::Earth) {
        return {"lon", "lat", "radius_km"};
    }
    return {"x", "y", "radius"};
}

} // namespace quadcover
