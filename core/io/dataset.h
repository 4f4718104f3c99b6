#pragma once

#include "core/io/archive.h"

#include <vector>

namespace quadcover {

/// By content, since names mislead.
enum class Format : std::uint8_t {
    Shapefile,
    GeoPackage,
    Json,
    Kml,
    Spreadsheet,
    Wkt,
    Poly,
    Table
};

/// A file that can be read by itself, or with its companions.
struct Dataset {
    SourceFile file;
    Format format = Format::Table;
    /// For a shapefile: its .dbf, .shx, .prj and .cpg, by their extensions in lower case.
    Archive companions{};

    [[nodiscard]] bool isForGdal() const { return format <= Format::Spreadsheet; }
    /// The file's name without its folders and extension.
    [[nodiscard]] std::string title() const;
};

/// The file itself or, for a zip or KMZ file, the datasets in it. Throws InputError.
[[nodiscard]] std::vector<Dataset> datasetsIn(const SourceFile& file);

} // namespace quadcover
