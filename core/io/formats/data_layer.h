#pragma once

// What decoding gives: typed cells and geometries, with no guess at what they mean.

#include "core/io/formats/rows.h"
#include "core/io/source/source_file.h"

#include <cstdint>
#include <unordered_map>

namespace quadcover {

struct Feature {
    struct Attribute {
        std::uint32_t field = 0;
        TableCell value;
    };

    /// Its place in the file, from 1. For a row of a table, its line.
    std::size_t number = 0;
    Shapes shapes{};
    /// Only those that it has, since a layer may have thousands of fields that are nearly empty.
    std::vector<Attribute> attributes{};
    /// Why its geometry could not be decoded, with the remedy.
    std::string fault{};

    [[nodiscard]] std::string_view valueOf(std::size_t field) const;
};

/// A text, a sheet of a workbook, or a layer of features.
struct DataLayer {
    SourceFile file;
    /// As people know it: "GeoJSON", "CSV".
    std::string format;
    std::string name{};

    /// For a text or a sheet: the ways in which it might be cut into cells, the likeliest first.
    std::vector<TableSource> cuts{};

    /// For a sheet, its columns in use. Its rows leave out the empty cells at their ends.
    std::size_t sheetWidth = 0;

    /// For a layer of features.
    std::vector<Feature> features{};
    std::vector<std::string> fields{};
    /// For each field, the longer name that the file shows people, or nothing.
    std::vector<std::string> aliases{};
    /// In any form that PROJ knows; empty if the file names none.
    std::string crs{};
    /// Other names that choose a part of it: a KML file's folders.
    std::vector<std::string> folders{};

    /// Text about the data that is not among its first rows, such as a footer. It may name a unit.
    std::vector<std::string> notes{};
    /// To be told if this layer is used.
    Warnings warnings{};
    /// Whether the file holds what the cells and geometries do not, such as styles or heights.
    bool holdsMore = false;
    /// Whether its features were made of a table's rows, and go by their lines.
    bool countsLines = false;

    [[nodiscard]] bool isTable() const { return !cuts.empty(); }
    /// `words` behind the file's name and the number of the line or feature.
    [[nodiscard]] std::string remark(const std::string& words, std::size_t number) const;
    void warn(const std::string& words) { warnings.push_back(file.remark(words)); }
};

/// Fills a layer with features, within the limits.
class FeatureCollector {
public:
    FeatureCollector(DataLayer& layer, const Reading& reading) : layer_(layer), reading_(reading) {}

    /// The position of a field, which is added if it is new.
    std::uint32_t field(const std::string& name, const std::string& alias = {});
    [[nodiscard]] bool hasField(const std::string& name) const { return positions_.contains(name); }
    void set(Feature& feature, const std::string& name, TableCell value);
    /// Numbers it, unless it has a number.
    void add(Feature feature);

private:
    DataLayer& layer_;
    const Reading& reading_;
    std::unordered_map<std::string, std::uint32_t> positions_;
    std::size_t vertices_ = 0;
};

/// A row for each feature, with a cell for each field. Valid while the layer lives and stays put.
[[nodiscard]] TableSource rowsOfFeatures(const DataLayer& layer);

/// The warning for a download that stops short of all the features.
[[nodiscard]] std::string cutOffRemark();
/// The warning for `count` features that have a hole which runs as its outline does.
[[nodiscard]] std::string miswoundRemark(std::size_t count);

} // namespace quadcover
