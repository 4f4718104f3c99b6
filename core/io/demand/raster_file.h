#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/shapes/gdal.h"

#include <gdal_priv.h>

#include <optional>

namespace quadcover {

struct RasterFormat;

/// A raster, opened by the one driver of its format. Of the files beside it, only those of its own
/// name are read: they say where it lies and which pixels are hidden.
class RasterFile {
public:
    /// Null for a file of another kind. It may be gzipped or in a zip. The options' layer names a
    /// member of the zip, a table of a GeoPackage or a variable of a netCDF file. Throws
    /// InputError.
    [[nodiscard]] static std::unique_ptr<RasterFile> open(const std::filesystem::path& path,
                                                          const DemandOptions& options);

    [[nodiscard]] GDALDataset& dataset() const { return *dataset_; }
    [[nodiscard]] const char* format() const;
    /// For messages.
    [[nodiscard]] const SourceFile& file() const { return file_; }
    /// The table or the variable that is read, where the format has those.
    [[nodiscard]] const std::string& layer() const { return layer_; }
    [[nodiscard]] bool isOneOfSeveral() const { return isOneOfSeveral_; }

    /// As the raster says or, failing that, a file beside it. The system is WKT, or empty.
    [[nodiscard]] std::optional<std::array<double, 6>> transform() const;
    [[nodiscard]] std::string system() const;
    /// The bands whose zeros hide pixels of `band`: its mask, a .msk file's, and any alpha.
    [[nodiscard]] std::vector<GDALRasterBand*> masksOf(GDALRasterBand& band) const;

    /// Throws InputError for a damaged file.
    void readRow(GDALRasterBand& band, int left, int row, std::span<double> values);
    void dropCaches() const;

    RasterFile(const std::string& name, const RasterFormat& format)
        : file_(name, "?"), format_(format) {}
    /// Of a GeoPackage on disk, which need not be open.
    [[nodiscard]] bool holdsOnlyRasters(const std::filesystem::path& path) const;

private:
    /// Contents by the roles' endings.
    using Sidecars = std::map<std::string, std::string>;

    [[nodiscard]] static std::unique_ptr<RasterFile> openInZip(const SourceFile& file,
                                                               DemandOptions options);
    [[noreturn]] static void askForLayer(const SourceFile& file,
                                         const std::vector<std::string>& names);
    /// Each returns false for a GeoPackage that is to be read for its features.
    [[nodiscard]] bool openOnDisk(const std::filesystem::path& path, const DemandOptions& options);
    [[nodiscard]] bool openCopy(const std::string& content, const Sidecars& sidecars,
                                const DemandOptions& options);
    [[nodiscard]] bool openAt(const std::string& path, const Sidecars& sidecars,
                              const DemandOptions& options);
    [[nodiscard]] GDALDatasetUniquePtr opened(const std::string& name, unsigned kinds,
                                              const std::string& table = {}) const;
    [[nodiscard]] bool chooseTable(const std::string& path, const DemandOptions& options);
    void chooseVariable(const std::string& path, const DemandOptions& options);
    void chooseLayer(const std::vector<std::string>& names, const std::string& wanted);
    void takeSidecars(const Sidecars& sidecars);
    void checkEnd(const std::string& path);
    [[noreturn]] void refuseAsDamaged(const std::string& reason) const;

    SourceFile file_;
    const RasterFormat& format_;
    std::string layer_;
    bool isOneOfSeveral_ = false;
    bool hasMetadata_ = false;
    /// Whether its rows run north and its columns east.
    bool isTransposed_ = false;
    std::string projectionText_;
    std::string worldFile_;
    GdalErrors errors_;
    GdalFolder folder_;
    GDALDatasetUniquePtr dataset_;
    GDALDatasetUniquePtr mask_;
};

} // namespace quadcover
