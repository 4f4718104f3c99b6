#pragma once

// What was read from each file: the same for the terminal, JSON and the import dialog.

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace quadcover {

struct FileAccount {
    /// As the user named it.
    std::string file{};
    std::string format{};
    std::string layer{};
    /// Whether the file has other layers.
    bool isOneOfSeveral = false;
    /// A code such as "EPSG:4326", or else a name. Empty on the plane.
    std::string crs{};
    bool isCrsAssumed = false;
    /// Why each choice was made, in the user's language.
    std::map<std::string, std::string> reasons{};
};

struct RegionAccount : FileAccount {
    /// Those that were used, and those that a filter took out.
    std::size_t features = 0;
    std::size_t filtered = 0;
    /// In the features used, as the file has them.
    std::size_t polygons = 0;
    std::size_t holes = 0;
    std::size_t lines = 0;
    /// For zones, the features that lie outside the region.
    std::size_t outside = 0;
    /// For a table, which columns were used.
    std::string columns{};

    [[nodiscard]] std::string summary() const;
};

struct SensorAccount : FileAccount {
    /// The sensors that it gave, and the rows that were unusable.
    std::size_t rows = 0;
    std::size_t skipped = 0;
    /// The rows that a filter took out.
    std::size_t filtered = 0;
    /// In a project.
    std::size_t switchedOff = 0;
    /// Titles, comments and repeats of the header.
    std::size_t otherLines = 0;
    /// Headings as the file spells them, or numbers from 1. Empty where no column is used.
    std::string x{};
    std::string y{};
    std::string radius{};
    bool isDiameter = false;
    /// The radius of all, as the user gave it, where no column is used.
    std::string fixedRadius{};
    /// That of most radii. Empty on the plane.
    std::string radiusUnit{};
    bool isUnitAssumed = false;
    bool areCandidates = false;

    [[nodiscard]] std::string summary() const;
};

/// For several files, their names and systems are listed and their figures added.
struct DemandAccount : FileAccount {
    /// "raster", "cells", "polygons" or "points".
    std::string kind{};
    /// The field or the band. Empty where there is no choice, or each point counts 1.
    std::string field{};
    bool isDensity = false;
    /// The pixels, polygons or points that were read, those of them without a value, and the rows
    /// without a place.
    std::size_t items = 0;
    std::size_t withoutValue = 0;
    std::size_t skipped = 0;
    /// The rows or features that a filter took out.
    std::size_t filtered = 0;
    /// The places that count once, although several files have them.
    std::size_t repeated = 0;
    /// The side of a table's cells, with its unit, where they have one size.
    std::string cellSize{};
    /// None for a large raster, of which only a window is read.
    std::optional<double> inFile{};
    double inRegion = 0;

    [[nodiscard]] std::string summary() const;
};

struct ReadAccount {
    std::optional<RegionAccount> region{};
    std::optional<SensorAccount> sensors{};
    std::vector<SensorAccount> addedSensors{};
    /// Of a file of their own.
    std::optional<RegionAccount> zones{};
    std::optional<DemandAccount> demand{};
    std::optional<SensorAccount> candidates{};

    /// A line for each file.
    [[nodiscard]] std::vector<std::string> summaries() const;
};

/// Words for a summary. A column without a heading goes by its number.
[[nodiscard]] std::string columnCalled(const std::string& heading);
[[nodiscard]] std::string coordinatesClause(const std::string& x, const std::string& y);

} // namespace quadcover
