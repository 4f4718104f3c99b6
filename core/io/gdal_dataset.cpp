#include "core/io/gdal_dataset.h"

#include "core/io/words.h"

#include <cpl_http.h>
#include <ogrsf_frmts.h>

#include <array>
#include <mutex>

namespace quadcover {
namespace {

constexpr std::array<const char*, 3> kDrivers{"ESRI Shapefile", "GeoJSON", nullptr};

void setUpGdal() {
    RegisterOGRShape();
    RegisterOGRGeoJSON();
    // A GeoJSON file may give its coordinate system as a link, which GDAL would fetch.
    CPLHTTPSetFetchCallback(
        [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*,
           void*) {
            auto* refused = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
            refused->nStatus = 1;
            return refused;
        },
        nullptr);
    // Otherwise GDAL leaves an index beside a gzipped file.
    CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
}

void CPL_STDCALL keepFirstError(CPLErr level, CPLErrorNum /*number*/, const char* text) {
    auto& first = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && first.empty()) {
        first = text;
    }
}

/// The paths, in GDAL's notation, of the datasets that a file is or holds.
std::vector<std::string> datasetPaths(const SourceFile& file) {
    const std::string path = std::filesystem::canonical(file.path()).string();
    if (file.extension() != ".zip") {
        return {file.isGzipped() ? "/vsigzip/" + path : path};
    }
    const std::string archive = "/vsizip/{" + path + "}/";
    const CPLStringList entries(VSIReadDirRecursive(archive.c_str()));
    if (entries.empty()) {
        file.refuse(Message::tr("the zip archive is cut off or damaged; download it again").text());
    }
    std::vector<std::string> paths;
    for (int i = 0; i < entries.size(); ++i) {
        const std::filesystem::path entry = entries[i];
        const std::string extension = lowerCase(entry.extension().string());
        const bool isMacOsShadow = entry.filename().string().starts_with("._");
        if ((extension == ".shp" || extension == ".geojson") && !isMacOsShadow) {
            paths.push_back(archive + entry.string());
        }
    }
    if (paths.empty()) {
        file.refuse(
            Message::tr(
                "the zip archive holds no shapefile and no GeoJSON file; name one that does")
                .text());
    }
    return paths;
}

} // namespace

GdalDataset::GdalDataset(const SourceFile& file)
    : file_(file), errorHandler_(keepFirstError, &firstError_) {
    static std::once_flag once;
    std::call_once(once, setUpGdal);
    for (const std::string& path : datasetPaths(file)) {
        datasets_.emplace_back(
            GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY, kDrivers.data()));
        if (!datasets_.back()) {
            refuseIfDamaged();
            file.refuse(
                Message::tr(
                    "its content is not in the format that its name promises; export it again")
                    .text());
        }
    }
    firstError_.clear(); // Whatever GDAL tried on its way to opening the file.
}

std::vector<OGRLayer*> GdalDataset::layers() const {
    std::vector<OGRLayer*> all;
    for (const GDALDatasetUniquePtr& dataset : datasets_) {
        for (OGRLayer* layer : dataset->GetLayers()) {
            all.push_back(layer);
        }
    }
    return all;
}

void GdalDataset::refuseIfDamaged() const {
    if (!firstError_.empty()) {
        const std::string_view reason =
            std::string_view(firstError_).substr(0, firstError_.find('\n'));
        file_.refuse(Message::tr("it is damaged (%1); export or download it again").with(reason));
    }
}

} // namespace quadcover
