#pragma once

#include "core/io/sensors/delimited_text.h"
#include "core/io/source_file.h"

#include <optional>

namespace quadcover {

/// Where a table keeps each part of a sensor.
struct SensorColumns {
    std::size_t x = 0;
    std::size_t y = 0;
    std::size_t radius = 0;
    std::optional<std::size_t> name{};
    /// Whether the header calls the coordinates longitude and latitude.
    bool inDegrees = false;
    /// The radius column's unit, if the header gives one.
    std::optional<double> metresPerUnit{};
};

/// Finds the columns by their names. Throws InputError if one is missing or stands twice.
[[nodiscard]] SensorColumns findColumns(const TableRow& header, const Refusal& refuse);

} // namespace quadcover
