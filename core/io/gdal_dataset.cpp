#include "core/io/gdal_dataset.h"

#include "core/io/encoding.h"
#include "core/io/limits.h"

#include <cpl_http.h>

#include <array>
#include <atomic>
#include <mutex>

namespace quadcover {
namespace {

constexpr std::array<const char*, 8> kDrivers{"ESRI Shapefile", "GeoJSON", "TopoJSON", "GPKG",
                                              "LIBKML",         "XLSX",    "ODS",      nullptr};

constexpr const char* kFetchRefused = "fetch refused";

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/,
                           GDALProgressFunc /*progress*/, void* /*progressData*/,
                           CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/, void* /*data*/) {
    CPLError(CE_Failure, CPLE_AppDefined, "%s", kFetchRefused);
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

/// The parsers under GDAL recurse, so depth is checked before they see the text.
void refuseDeepKml(const std::string& text, const SourceFile& file) {
    int depth = 0;
    for (std::size_t open = text.find('<'); open != std::string::npos && open + 1 < text.size();
         open = text.find('<', open + 1)) {
        const std::string_view tag = std::string_view(text).substr(open + 1, 24);
        const bool nests = tag.find("MultiGeometry>") < 6 || tag.find("Folder") < 6 ||
                           tag.find("Document") < 6 || tag.starts_with("MultiGeometry");
        depth += nests ? std::array{1, -1}[tag.starts_with('/') ? 1 : 0] : 0;
        if (depth > 8 * limits::kNesting) {
            file.refuse(
                Message::tr(
                    "its folders or geometries are nested too deep; export it again as a flat list")
                    .text());
        }
    }
}

/// GDAL drops a part or a hole that has such a vertex, and says nothing.
void refuseMissingCoordinates(std::string_view text, const SourceFile& file) {
    constexpr std::string_view kKey = R"("coordinates")";
    for (std::size_t at = text.find(kKey); at < text.size(); at = text.find(kKey, at)) {
        int depth = 0;
        bool hasComma = true;
        bool hasDigit = false;
        for (at += kKey.size(); at < text.size() && text[at] != '"' && text[at] != '}'; ++at) {
            const char c = text[at];
            if (depth > 1 &&
                (text.substr(at).starts_with("null") || (c == ']' && hasDigit && !hasComma))) {
                file.refuse(
                    Message::tr("a vertex lacks a coordinate; give it both, or remove it").text(),
                    1 + static_cast<std::size_t>(std::ranges::count(text.substr(0, at), '\n')));
            }
            depth += static_cast<int>(c == '[') - static_cast<int>(c == ']');
            hasComma = c != '[' && (hasComma || c == ',');
            hasDigit = c != '[' && (hasDigit || (c >= '0' && c <= '9'));
        }
    }
}

} // namespace

void setUpGdal() {
    static std::once_flag once;
    std::call_once(once, [] {
        for (const auto registration :
             {RegisterOGRShape, RegisterOGRGeoJSON, RegisterOGRTopoJSON, RegisterOGRGeoPackage,
              RegisterOGRLIBKML, RegisterOGRXLSX, RegisterOGRODS, RegisterOGRMEM}) {
            registration();
        }
        // A file may give its coordinate system or its styles as a link.
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        OSRSetPROJEnableNetwork(FALSE);
        for (const auto& [key, value] : {std::pair("LIBKML_EXTERNAL_STYLE", "NO"),
                                         {"SHAPE_RESTORE_SHX", "NO"},
                                         {"OGR_GEOJSON_MAX_OBJ_SIZE", "8000"},
                                         {"OGR_XLSX_HEADERS", "DISABLE"},
                                         {"OGR_XLSX_FIELD_TYPES", "STRING"},
                                         {"OGR_ODS_HEADERS", "DISABLE"},
                                         {"OGR_ODS_FIELD_TYPES", "STRING"}}) {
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

std::string GdalDataset::stage(const Dataset& dataset, const Reading& reading) const {
    if (dataset.format == Format::Json) {
        const std::string text = file_.text(reading);
        refuseMissingCoordinates(text, file_);
        return folder_.add("data.json", text);
    }
    if (dataset.format == Format::Kml) {
        const std::string text = file_.text(reading);
        refuseDeepKml(text, file_);
        // Its declaration may name an encoding that the text is no longer in.
        const std::size_t declaration = text.find("<?xml");
        return folder_.add("data.kml", declaration < 100 && text.find("?>") != std::string::npos
                                           ? text.substr(text.find("?>") + 2)
                                           : text);
    }
    if (dataset.format == Format::GeoPackage && !file_.plainPath().empty() &&
        std::filesystem::exists(file_.plainPath().string() + "-wal")) {
        reading.warnings.push_back(
            file_.remark(Message::tr("another program has it open, and its latest changes may be "
                                     "missing; close it there first")
                             .text()));
    }
    for (const auto& [extension, content] : dataset.companions) {
        std::ignore = folder_.add("data" + extension, content);
    }
    const bool isOpenDocument = file_.head().find("opendocument.spreadsheet") != std::string::npos;
    const std::map<Format, const char*> names{
        {Format::Shapefile, "data.shp"},
        {Format::GeoPackage, "data.gpkg"},
        {Format::Spreadsheet, isOpenDocument ? "data.ods" : "data.xlsx"}};
    return folder_.add(names.at(dataset.format), *file_.bytes());
}

GdalDataset::GdalDataset(const Dataset& dataset, const Reading& reading)
    : file_(dataset.file), title_(dataset.title()),
      hasLayerNames_(dataset.format != Format::Shapefile) {
    const std::string path = stage(dataset, reading);
    CPLStringList options;
    if (dataset.format == Format::GeoPackage) {
        options.AddString("IMMUTABLE=YES");
    } else if (dataset.format == Format::Shapefile && !reading.options.encoding.empty()) {
        options.SetNameValue("ENCODING", reading.options.encoding.c_str());
    }
    const CPLConfigOptionSetter restoreIndex(
        "SHAPE_RESTORE_SHX", dataset.companions.contains(".shx") ? "NO" : "YES", false);
    dataset_.reset(GDALDataset::Open(path.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY,
                                     kDrivers.data(), options.List()));
    if (!dataset_) {
        refuseIfDamaged();
        file_.refuse(Message::tr("it is not GeoJSON, TopoJSON, KML, a GeoPackage, a shapefile or a "
                                 "workbook that can be read; export it again as one of those")
                         .text());
    }
    // A feature that JSON cannot give is reported now; other drivers only tell what they tried.
    dataset.format == Format::Json ? refuseIfDamaged() : static_cast<void>(errors_.take());
}

std::vector<OGRLayer*> GdalDataset::layers() const {
    std::vector<OGRLayer*> all;
    for (OGRLayer* layer : dataset_->GetLayers()) {
        all.push_back(layer);
    }
    return all;
}

std::string GdalDataset::nameOf(OGRLayer& layer) const {
    return hasLayerNames_ && std::string_view(layer.GetName()) != "data" ? layer.GetName() : title_;
}

std::string GdalDataset::crsOf(OGRLayer& layer) {
    const OGRSpatialReference* system = layer.GetSpatialRef();
    if (system == nullptr || (system->IsGeographic() == FALSE && system->IsProjected() == FALSE)) {
        return {};
    }
    char* text = nullptr;
    const std::array<const char*, 2> format{"FORMAT=WKT2", nullptr};
    system->exportToWkt(&text, format.data());
    const std::unique_ptr<char, decltype(&VSIFree)> owner(text, VSIFree);
    return text != nullptr ? text : "";
}

std::string GdalDataset::valueOf(const OGRFeature& feature, int field) {
    if (!feature.IsFieldSetAndNotNull(field)) {
        return {};
    }
    if (feature.GetFieldDefnRef(field)->GetType() == OFTReal) {
        return toText(feature.GetFieldAsDouble(field));
    }
    const char* text = feature.GetFieldAsString(field);
    return CPLIsUTF8(text, -1) != FALSE ? text : decodeText(text, "WINDOWS-1252", {}).text;
}

void GdalDataset::refuseIfDamaged() {
    if (std::string reason = errors_.take(); !reason.empty()) {
        if (reason == kFetchRefused) {
            file_.refuse(Message::tr("it gives its coordinate system as a web link, which is not "
                                     "followed; remove the link, and name the system with --crs")
                             .text());
        }
        const std::size_t inner = reason.find(folder_.path());
        reason.erase(std::min(inner, reason.size()), folder_.path().size() + 1);
        file_.refuse(Message::tr("it is damaged (%1); export or download it again").with(reason));
    }
}

} // namespace quadcover
