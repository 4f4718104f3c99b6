#pragma once

// The formats of raster, and the faults in their files that GDAL lets pass.

#include "core/io/source/source_file.h"

#include <cstdint>

namespace quadcover {

struct RasterFormat {
    enum class Kind : std::uint8_t { Tiff, Grid, NetCdf3, NetCdf4, GeoPackage, Erdas };

    Kind kind;
    /// As people know it.
    const char* name;
    const char* driver;
    const char* extension;
    /// Whether GDAL reads it where it lies, so that it may be of any size. The others are copied
    /// into memory, where no other file can be reached and a cut-off end shows.
    bool isReadInPlace;

    [[nodiscard]] bool isNetCdf() const { return kind == Kind::NetCdf3 || kind == Kind::NetCdf4; }
};

/// By a file's first bytes. Null for any other format. A GeoPackage may yet hold no raster.
[[nodiscard]] const RasterFormat* rasterFormatOf(std::string_view head);

/// GDAL takes a word in an ASCII grid for zero, and notices a missing row only on reading it.
/// Returns the text with NaN spelled as GDAL reads it. Throws InputError.
[[nodiscard]] std::string checkedGridText(std::string_view text, const SourceFile& file);

/// HDF5, which netCDF-4 is made of, follows links to other files. Each throws InputError for one
/// that has any.
void checkHdfOnDisk(const std::filesystem::path& path, const SourceFile& file);
void checkHdfInMemory(const std::string& content, const SourceFile& file);

} // namespace quadcover
