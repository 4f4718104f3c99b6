#pragma once

#include "core/io/sensors/sensor_tables.h"
#include "core/scene.h"

namespace quadcover {

/// How a table's sensors get their radii: from --radius, or from a column. On the earth the unit is
/// the cell's, else the user's, else the heading's, else metres. On the plane a radius is in the
/// unit of the coordinates, and one that names a unit is taken to mean that they are in metres.
class RadiusRule {
public:
    /// Throws InputError or OptionError where there is no radius, or its unit is in doubt.
    RadiusRule(const PlaceTable& table, Surface surface, const Reading& reading);

    [[nodiscard]] Layout::Column column() const { return column_; }
    /// Sets `radius`, in km on the earth. Returns why it cannot, or nothing.
    [[nodiscard]] std::string read(const TableRow& row, double& radius) const;

private:
    Layout::Column column_;
    char decimalMark_;
    bool isEarth_;
    std::optional<LengthUnit> unit_;
    double fixed_ = 0;
};

/// A radius as the user types it, by the same rules. Throws OptionError.
[[nodiscard]] double radiusGiven(const std::string& text, Surface surface,
                                 const InputOptions& options, Warnings& warnings);

} // namespace quadcover
