#include "core/io/shapes/gdal.h"

#include "core/base/message.h"

#include <cpl_http.h>
#include <gdal_frmts.h>

#include <atomic>
#include <mutex>
#include <utility>

namespace quadcover {
namespace {

#if GDAL_VERSION_NUM >= GDAL_COMPUTE_VERSION(3, 11, 0)
constexpr auto kRegisterMemoryDriver = GDALRegister_MEM;
#else
constexpr auto kRegisterMemoryDriver = RegisterOGRMEM;
#endif

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/,
                           GDALProgressFunc /*progress*/, void* /*progressData*/,
                           CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/, void* /*data*/) {
    CPLError(CE_Failure, CPLE_AppDefined, "it names a web address, which is not followed");
    auto* refused = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    refused->nStatus = 1;
    return refused;
}

void CPL_STDCALL keepFirstError(CPLErr level, CPLErrorNum /*number*/, const char* text) {
    auto& first = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && first.empty()) {
        first = std::string_view(text).substr(
            0, std::min<std::size_t>(std::string_view(text).find('\n'), 200));
    }
}

} // namespace

void setUpGdal() {
    static std::once_flag once;
    std::call_once(once, [] {
        for (const auto registration :
             {RegisterOGRShape, RegisterOGRGeoPackage, RegisterOGRFlatGeobuf, RegisterOGRGML,
              RegisterOGRGPX, RegisterOGRTAB, RegisterOGROpenFileGDB, kRegisterMemoryDriver,
              GDALRegister_GTiff, GDALRegister_AAIGrid, GDALRegister_netCDF, GDALRegister_HFA,
              // For the tiles of a GeoPackage.
              GDALRegister_PNG, GDALRegister_JPEG}) {
            registration();
        }
        // A file may give its coordinate system or its styles as a link.
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        OSRSetPROJEnableNetwork(FALSE);
        for (const auto& [key, value] : {std::pair("CPL_VSIL_CURL_ALLOWED_FILENAME", "none"),
                                         {"GML_DOWNLOAD_WFS_SCHEMA", "NO"},
                                         {"GML_SKIP_RESOLVE_ELEMS", "ALL"},
                                         {"GML_PARSER", "EXPAT"}}) {
            CPLSetConfigOption(key, value);
        }
    });
}

GdalErrors::GdalErrors() : handler_(keepFirstError, &first_) {
    setUpGdal();
}

std::string GdalErrors::take() {
    return std::exchange(first_, {});
}

GdalFolder::GdalFolder() {
    static std::atomic<std::uint64_t> count = 0;
    path_ = "/vsimem/quadcover-" + toText(count++);
    VSIMkdir(path_.c_str(), 0700);
}

GdalFolder::~GdalFolder() {
    VSIRmdirRecursive(path_.c_str());
}

std::string GdalFolder::add(const std::string& name, std::string_view content) const {
    std::string path = path_ + '/' + name;
    VSILFILE* file = VSIFOpenL(path.c_str(), "wb");
    const bool isWhole = VSIFWriteL(content.data(), 1, content.size(), file) == content.size();
    VSIFCloseL(file);
    if (!isWhole) {
        throw std::bad_alloc();
    }
    return path;
}

} // namespace quadcover
