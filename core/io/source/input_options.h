#pragma once

#include "core/geometry/box.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

/// The choices that a user makes about a scene's files. Whatever is left empty is found out.
struct InputOptions {
    enum class Side : std::uint8_t { Left, Right };
    enum class Seam : std::uint8_t { Short, Straight };

    /// Keeps the region inside this box. On the earth, min.x > max.x crosses the antimeridian.
    std::optional<Box> window{};
    /// Takes coordinates and radii as plain numbers, whatever the files declare.
    bool planar = false;
    /// Refuses an unusable row of sensors instead of skipping it.
    bool strict = false;

    /// Keeps the features and their fields beside the region, for zones.
    bool keepsDistricts = false;
    /// Names or ISO codes of built-in countries, which stand for the region's file.
    std::vector<std::string> countries{};
    std::string layer{};
    /// Fields and values. A feature must match each field, by any of the values given for it.
    std::multimap<std::string, std::string> where{};
    /// Keeps these features alone, counted from 0.
    std::vector<std::size_t> features{};
    /// In any form that PROJ knows, such as "EPSG:32632".
    std::string crs{};
    /// The side of an open coastline on which the land lies.
    std::optional<Side> landSide{};
    /// Which way an edge goes whose ends are more than 180° of longitude apart.
    std::optional<Seam> seam{};

    /// More lists of sensors, each read with the same choices as the first.
    std::vector<std::string> addedSensors{};
    std::string sensorsLayer{};
    std::string sensorsCrs{};
    /// As `where`, by headings or by the columns' numbers from 1.
    std::multimap<std::string, std::string> sensorsWhere{};
    /// For every sensor: a number, with or without a unit.
    std::string radius{};
    /// Likewise, but only where the file has no radii.
    std::string spareRadius{};
    /// Of a radius column, whatever its heading says.
    std::string radiusUnit{};
    /// From "x", "y", "position", "radius", "diameter" and "name" to a heading or a column's number
    /// from 1.
    std::map<std::string, std::string> columns{};
    std::optional<char> decimalMark{};
    std::string encoding{};

    friend bool operator==(const InputOptions&, const InputOptions&) = default;
};

} // namespace quadcover
