#include "core/io/demand/raster_file.h"

#include "core/base/message.h"
#include "core/io/demand/raster_formats.h"
#include "core/io/demand/raster_sidecars.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/source/archive.h"
#include "core/io/text/words.h"

#include <fstream>

namespace quadcover {

namespace {

using RasterKind = RasterFormat::Kind;

/// Read without the limit on a file's size.
std::string headOnDisk(const std::filesystem::path& path) {
    std::string head(400, ' ');
    if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
        std::ifstream(path, std::ios::binary).read(head.data(), std::ssize(head));
    }
    return head;
}

/// The names of the files, by their roles.
std::map<std::string, std::string> sidecarsOnDisk(const std::filesystem::path& path) {
    std::vector<std::string> names;
    std::error_code error;
    const std::filesystem::path whole = std::filesystem::absolute(path, error);
    for (const auto& entry : std::filesystem::directory_iterator(whole.parent_path(), error)) {
        if (entry.is_regular_file(error)) {
            names.push_back(entry.path().string());
        }
    }
    std::ranges::sort(names);
    return sidecarsAmong(names, whole.string());
}

std::map<std::string, std::string> contentsOnDisk(std::map<std::string, std::string> sidecars) {
    for (auto& [role, name] : sidecars) {
        name = bytesOnDisk(name);
    }
    return sidecars;
}

std::vector<std::string> rastersIn(const Archive& members) {
    std::vector<std::string> names;
    for (const auto& [name, content] : members) {
        const RasterFormat* format = rasterFormatOf(content);
        // Overviews, masks and statistics are in the formats of rasters too.
        const std::string ending = lowerCase(std::filesystem::path(name).extension().string());
        if (format != nullptr && !isAmong(ending, " .ovr .msk .rrd .aux ") &&
            (format->kind != RasterKind::GeoPackage ||
             content.find("gpkg_2d_gridded_tile_ancillary") != std::string::npos)) {
            names.push_back(name);
        }
    }
    return names;
}

std::string wktOfSystem(const OGRSpatialReference* system) {
    if (system == nullptr || (system->IsProjected() == FALSE && system->IsGeographic() == FALSE)) {
        return {};
    }
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2_2018", nullptr};
    system->exportToWkt(&text, options.data());
    std::string wkt = text != nullptr ? text : "";
    CPLFree(text);
    return wkt;
}

} // namespace

bool startsAsRaster(const std::filesystem::path& path) {
    const RasterFormat* format = rasterFormatOf(headOnDisk(path));
    return format != nullptr && (format->kind != RasterKind::GeoPackage ||
                                 RasterFile(path.string(), *format).holdsOnlyRasters(path));
}

bool isRasterFile(const std::filesystem::path& path) {
    if (rasterFormatOf(headOnDisk(path)) != nullptr) {
        return startsAsRaster(path);
    }
    try {
        const SourceFile file(path);
        if (isZip(file)) {
            return !rastersIn(unzip(file)).empty();
        }
        return rasterFormatOf(file.head()) != nullptr && !rastersIn({{"", *file.bytes()}}).empty();
    } catch (const InputError&) {
        return false;
    }
}

std::unique_ptr<RasterFile> RasterFile::open(const std::filesystem::path& path,
                                             const DemandOptions& options) {
    if (const RasterFormat* format = rasterFormatOf(headOnDisk(path));
        format != nullptr && format->isReadInPlace) {
        auto raster = std::make_unique<RasterFile>(path.string(), *format);
        return raster->openOnDisk(std::filesystem::absolute(path), options) ? std::move(raster)
                                                                            : nullptr;
    }
    const SourceFile file(path);
    if (isZip(file)) {
        return openInZip(file, options);
    }
    const RasterFormat* format = rasterFormatOf(file.head());
    if (format == nullptr) {
        return nullptr;
    }
    auto raster = std::make_unique<RasterFile>(path.string(), *format);
    return raster->openCopy(*file.bytes(), contentsOnDisk(sidecarsOnDisk(path)), options)
               ? std::move(raster)
               : nullptr;
}

std::unique_ptr<RasterFile> RasterFile::openInZip(const SourceFile& file, DemandOptions options) {
    const Archive members = unzip(file);
    const std::vector<std::string> rasters = rastersIn(members);
    if (rasters.empty()) {
        return nullptr;
    }
    // In a zip of one raster, the layer may be one within that.
    const bool namesMember = std::ranges::count(rasters, options.layer) > 0;
    if (!namesMember && rasters.size() > 1) {
        askForLayer(file, rasters);
    }
    const std::string member = namesMember ? std::exchange(options.layer, {}) : rasters.front();
    std::vector<std::string> names;
    for (const auto& [name, content] : members) {
        names.push_back(name);
    }
    Sidecars sidecars = sidecarsAmong(names, member);
    for (auto& [role, name] : sidecars) {
        name = members.at(name);
    }
    auto raster = std::make_unique<RasterFile>(file.name(), *rasterFormatOf(members.at(member)));
    return raster->openCopy(members.at(member), sidecars, options) ? std::move(raster) : nullptr;
}

const char* RasterFile::format() const {
    return format_.name;
}

bool RasterFile::openOnDisk(const std::filesystem::path& path, const DemandOptions& options) {
    const std::map<std::string, std::string> names = sidecarsOnDisk(path);
    // GDAL finds the metadata only under this one spelling.
    if (names.contains(kMetadataEnding) &&
        names.at(kMetadataEnding) != path.string() + kMetadataEnding) {
        return openCopy(bytesOnDisk(path), contentsOnDisk(names), options);
    }
    if (format_.kind == RasterKind::NetCdf4) {
        checkHdfOnDisk(path, file_);
    }
    const bool isRaster = openAt(path.string(), contentsOnDisk(names), options);
    if (std::error_code error; isRaster && format_.kind == RasterKind::GeoPackage &&
                               std::filesystem::file_size(path.string() + "-wal", error) > 0 &&
                               !error) {
        file_.refuse(
            Message::tr("another program is writing to it; wait until that is done").text());
    }
    return isRaster;
}

bool RasterFile::openCopy(const std::string& content, const Sidecars& sidecars,
                          const DemandOptions& options) {
    if (format_.kind == RasterKind::NetCdf4) {
        checkHdfInMemory(content, file_);
    }
    const std::string name = std::string("data") + format_.extension;
    for (const auto& [role, stem] : {std::pair(kMetadataEnding, name), {kSpillEnding, "data"}}) {
        if (sidecars.contains(role)) {
            std::ignore = folder_.add(stem + role, sidecars.at(role));
        }
    }
    const std::string path = format_.kind == RasterKind::Grid
                                 ? folder_.add(name, checkedGridText(content, file_))
                                 : folder_.add(name, content);
    return openAt(path, sidecars, options);
}

GDALDatasetUniquePtr RasterFile::opened(const std::string& name, unsigned kinds,
                                        const std::string& table) const {
    const std::string own = CPLGetFilename(name.c_str());
    CPLStringList siblings;
    siblings.AddString(own.c_str());
    if (hasMetadata_) {
        siblings.AddString((own + kMetadataEnding).c_str());
    }
    CPLStringList options;
    if (format_.kind == RasterKind::Grid) {
        // GDAL would round a grid's numbers to single precision.
        options.AddString("DATATYPE=Float64");
    } else if (format_.kind == RasterKind::GeoPackage) {
        options.AddString("IMMUTABLE=YES");
        options.SetNameValue("TABLE", table.empty() ? nullptr : table.c_str());
    } else if (format_.isNetCdf()) {
        // xarray writes x and y without the attributes that GDAL looks for.
        options.AddString("IGNORE_XY_AXIS_NAME_CHECKS=YES");
    }
    const std::array<const char*, 2> drivers{format_.driver, nullptr};
    return GDALDatasetUniquePtr(GDALDataset::Open(name.c_str(), kinds | GDAL_OF_READONLY,
                                                  drivers.data(), options.List(), siblings.List()));
}

bool RasterFile::openAt(const std::string& path, const Sidecars& sidecars,
                        const DemandOptions& options) {
    hasMetadata_ = sidecars.contains(kMetadataEnding);
    if (format_.kind == RasterKind::GeoPackage && !chooseTable(path, options)) {
        return false;
    }
    dataset_ = opened(path, GDAL_OF_RASTER, layer_);
    if (dataset_ && format_.isNetCdf()) {
        chooseVariable(path, options);
    }
    if (!dataset_ || dataset_->GetRasterCount() == 0) {
        refuseAsDamaged(errors_.take());
    }
    if (layer_.empty() && !options.layer.empty()) {
        file_.refuse(Message::tr("it has no layers; leave out --demand-layer").text());
    }
    takeSidecars(sidecars);
    checkEnd(path);
    std::ignore = errors_.take();
    return true;
}

void RasterFile::takeSidecars(const Sidecars& sidecars) {
    if (sidecars.contains(kProjectionEnding)) {
        projectionText_ = sidecars.at(kProjectionEnding);
    }
    if (sidecars.contains(kWorldFileEnding)) {
        worldFile_ = folder_.add("position", sidecars.at(kWorldFileEnding));
    }
    if (sidecars.contains(kMaskEnding)) {
        // GDAL would open it with any driver, and only where the raster has no mask inside.
        const std::array<const char*, 2> drivers{"GTiff", nullptr};
        mask_.reset(GDALDataset::Open(folder_.add("mask", sidecars.at(kMaskEnding)).c_str(),
                                      GDAL_OF_RASTER | GDAL_OF_READONLY, drivers.data()));
        if (!mask_ || mask_->GetRasterCount() == 0 ||
            mask_->GetRasterXSize() != dataset_->GetRasterXSize() ||
            mask_->GetRasterYSize() != dataset_->GetRasterYSize()) {
            file_.refuse(Message::tr("the .msk file beside it is not a mask of its size; export "
                                     "both again, or remove that file")
                             .text());
        }
    }
}

std::optional<std::array<double, 6>> RasterFile::transform() const {
    std::array<double, 6> own{};
    // Some drivers give the identity where a file says nothing.
    if (dataset_->GetGeoTransform(own.data()) == CE_None &&
        own != std::array<double, 6>{0, 1, 0, 0, 0, 1}) {
        if (isTransposed_) {
            std::ranges::rotate(own, own.begin() + 3);
        }
        return own;
    }
    if (!worldFile_.empty() && GDALLoadWorldFile(worldFile_.c_str(), own.data()) != FALSE) {
        return own;
    }
    return std::nullopt;
}

std::string RasterFile::system() const {
    if (std::string own = wktOfSystem(dataset_->GetSpatialRef()); !own.empty()) {
        return own;
    }
    const std::string text(
        trimmed(std::string_view(projectionText_)
                    .substr(projectionText_.starts_with("\xEF\xBB\xBF") ? 3 : 0)));
    if (text.empty()) {
        // By its conventions, a netCDF file on longitude and latitude need name no system.
        const char* const* items = dataset_->GetMetadata();
        const bool isInDegrees = std::ranges::any_of(
            std::span(items, static_cast<std::size_t>(CSLCount(items))), [](const char* item) {
                return lowerCase(item).find("#units=degree") != std::string::npos;
            });
        return isInDegrees ? kLonLat : "";
    }
    OGRSpatialReference system;
    CPLStringList lines(CSLTokenizeString2(text.c_str(), "\r\n", 0));
    if (system.importFromWkt(text.c_str()) != OGRERR_NONE &&
        system.importFromESRI(lines.List()) != OGRERR_NONE) {
        file_.refuse(Message::tr("the .prj file beside it names no coordinate system that PROJ "
                                 "knows; name the system with --demand-crs")
                         .text());
    }
    return wktOfSystem(&system);
}

std::vector<GDALRasterBand*> RasterFile::masksOf(GDALRasterBand& band) const {
    std::vector<GDALRasterBand*> masks;
    // GDAL gives one mask, and leaves out the others.
    if (format_.kind == RasterKind::Tiff && (band.GetMaskFlags() & GMF_PER_DATASET) != 0) {
        masks.push_back(band.GetMaskBand());
    }
    if (mask_) {
        masks.push_back(
            mask_->GetRasterBand(band.GetBand() <= mask_->GetRasterCount() ? band.GetBand() : 1));
    }
    for (GDALRasterBand* other : dataset_->GetBands()) {
        if (other != &band && other->GetColorInterpretation() == GCI_AlphaBand) {
            masks.push_back(other);
        }
    }
    return masks;
}

void RasterFile::readRow(GDALRasterBand& band, int left, int row, std::span<double> values) {
    const int width = static_cast<int>(values.size());
    std::ignore = errors_.take();
    const CPLErr status =
        band.RasterIO(GF_Read, left, row, width, 1, values.data(), width, 1, GDT_Float64, 0, 0);
    // A GeoPackage reports a damaged tile, and then gives it as empty.
    if (const std::string reason = errors_.take(); status != CE_None || !reason.empty()) {
        refuseAsDamaged(reason);
    }
}

void RasterFile::dropCaches() const {
    dataset_->FlushCache(false);
    if (mask_) {
        mask_->FlushCache(false);
    }
}

/// A file that is cut off is refused even where the region's window is still whole.
void RasterFile::checkEnd(const std::string& path) {
    GDALRasterBand& band = *dataset_->GetRasterBand(dataset_->GetRasterCount());
    if (format_.kind != RasterKind::Tiff) {
        // The rows may be stored from either end.
        for (const int row : {0, band.GetYSize() - 1}) {
            double value = 0;
            readRow(band, band.GetXSize() - 1, row, {&value, 1});
        }
        return;
    }
    int width = 1;
    int height = 1;
    band.GetBlockSize(&width, &height);
    const auto item = [&](const char* name) {
        const std::string key = std::string(name) + toText((band.GetXSize() - 1) / width) + '_' +
                                toText((band.GetYSize() - 1) / height);
        const char* value = band.GetMetadataItem(key.c_str(), "TIFF");
        return parseNumber(value != nullptr ? value : "").value_or(0);
    };
    if (VSIStatBufL status;
        VSIStatL(path.c_str(), &status) == 0 &&
        item("BLOCK_OFFSET_") + item("BLOCK_SIZE_") > static_cast<double>(status.st_size)) {
        file_.refuse(
            Message::tr("it is cut off or damaged after %1 bytes; save or download it again")
                .with(status.st_size));
    }
}

void RasterFile::refuseAsDamaged(const std::string& reason) const {
    std::string words = reason.empty() ? format() : reason;
    words.erase(std::min(words.find(folder_.path()), words.size()), folder_.path().size() + 1);
    file_.refuse(Message::tr("it is damaged (%1); export or download it again").with(words));
}

} // namespace quadcover
