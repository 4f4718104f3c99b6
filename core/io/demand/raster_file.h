#pragma once

#include "core/io/shapes/gdal.h"
#include "core/io/source/reading.h"
#include "core/io/source/source_file.h"

#include <gdal_priv.h>

#include <optional>

namespace quadcover {

/// A GeoTIFF or an ASCII grid, opened by GDAL, which sees no other file but those of its name that
/// say where it lies.
class RasterFile {
public:
    /// Null for a file of another kind. It may be gzipped, or the one raster in a zip, or the one
    /// that `member` names. Throws InputError.
    [[nodiscard]] static std::unique_ptr<RasterFile> open(const std::filesystem::path& path,
                                                          const std::string& member);

    [[nodiscard]] GDALDataset& dataset() const { return *dataset_; }
    [[nodiscard]] const char* format() const { return isText_ ? "ASCII grid" : "GeoTIFF"; }
    /// For messages.
    [[nodiscard]] const SourceFile& file() const { return file_; }

    /// Calls visit(row, values) for the rows of a window of pixels, with the band's scale and
    /// offset applied and NaN for no data. Throws InputError for a damaged file or a negative
    /// value.
    void forEachRow(GDALRasterBand& band, const Box& pixels, const Reading& reading,
                    const std::function<void(int, std::span<const double>)>& visit);

    explicit RasterFile(const std::string& name) : file_(name, "?") {}

private:
    void openAt(const std::string& path, const std::vector<std::string>& siblings);
    void stage(const std::string& content, const std::map<std::string, std::string>& sidecars);
    void checkText(std::string_view text) const;
    void checkLastBlock(const std::string& path) const;
    [[noreturn]] void refuseAsDamaged(const std::string& reason) const;

    SourceFile file_;
    bool isText_ = false;
    GdalErrors errors_;
    GdalFolder folder_;
    GDALDatasetUniquePtr dataset_;
};

} // namespace quadcover
