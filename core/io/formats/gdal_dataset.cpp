#include "core/io/formats/gdal_dataset.h"

#include "core/io/source/encoding.h"
#include "core/io/source/output_file.h"
#include "core/io/text/words.h"

#include <QRegularExpression>
#include <QtEndian>

#include <array>
#include <map>

namespace quadcover {
namespace {

struct GdalFormat {
    const char* name;
    const char* driver;
    const char* extension;
};

GdalFormat gdalFormatOf(const Dataset& dataset) {
    const bool isTab = trimmed(dataset.file.head()).starts_with('!');
    const std::map<Format, GdalFormat> formats{
        {Format::Shapefile, {"shapefile", "ESRI Shapefile", ".shp"}},
        {Format::GeoPackage, {"GeoPackage", "GPKG", ".gpkg"}},
        {Format::FlatGeobuf, {"FlatGeobuf", "FlatGeobuf", ".fgb"}},
        {Format::Gml, {"GML", "GML", ".gml"}},
        {Format::Gpx, {"GPX", "GPX", ".gpx"}},
        {Format::MapInfo, {"MapInfo", "MapInfo File", isTab ? ".tab" : ".mif"}},
        {Format::Geodatabase, {"File Geodatabase", "OpenFileGDB", ".gdb"}}};
    return formats.at(dataset.format);
}

/// Without a .cpg, most writers mark a .dbf as Latin-1 whatever they put in it. Empty where GDAL
/// is to go by the file.
std::string encodingOfShapefile(const Dataset& dataset, const Reading& reading) {
    constexpr std::size_t kHeaderSizeAt = 8;
    constexpr std::size_t kLanguageAt = 29;
    constexpr char kUsualLanguage = 0x57;
    const auto table = dataset.parts.find(".dbf");
    if (!reading.options.encoding.empty()) {
        std::ignore = recoded("", reading.options.encoding);
        return reading.options.encoding;
    }
    if (dataset.parts.contains(".cpg") || table == dataset.parts.end() ||
        table->second.size() <= kLanguageAt) {
        return {};
    }
    const std::string& dbf = table->second;
    const std::string_view records = std::string_view(dbf).substr(
        std::min<std::size_t>(dbf.size(), qFromLittleEndian<quint16>(&dbf[kHeaderSizeAt])));
    const bool isUnmarked = dbf[kLanguageAt] == 0 || dbf[kLanguageAt] == kUsualLanguage;
    if (std::ranges::none_of(records, isHighByte) || (!isUnmarked && !isMostlyUtf8(records))) {
        return {};
    }
    if (isMostlyUtf8(records)) {
        return "UTF-8";
    }
    std::string guess = guessEncoding(records);
    reading.warnings.push_back(dataset.file.remark(guessedEncodingRemark(guess)));
    return guess;
}

/// A view or a seamless table names other files, and a schema may include some.
bool namesOtherFiles(const std::string& text, const char* pattern) {
    return QString::fromStdString(text).contains(
        QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

} // namespace

std::string GdalDataset::stage(const Dataset& dataset, const char* extension) {
    const std::string name = std::string("data") + extension;
    if (dataset.format == Format::Geodatabase) {
        VSIMkdir((folder_.path() + '/' + name).c_str(), 0700);
        for (const auto& [part, content] : dataset.parts) {
            std::ignore = folder_.add(std::string(name).append("/").append(part), content);
        }
        return folder_.path() + '/' + name;
    }
    if (dataset.format == Format::GeoPackage && !dataset.parts.empty()) {
        try {
            diskFolder_.emplace(std::filesystem::temp_directory_path());
        } catch (const std::system_error& error) {
            file_.refuse(Message::tr("another program has it open, and no temporary copy could be "
                                     "made (%1); close it there, or set TMPDIR")
                             .with(error.code().message()));
        }
        const std::string path = diskFolder_->path() / name;
        for (const auto& [ending, content] : dataset.parts) {
            writeFile(path + ending, QByteArray::fromStdString(content));
        }
        writeFile(path, QByteArray::fromStdString(*file_.bytes()));
        return path;
    }
    if (dataset.format == Format::MapInfo &&
        namesOtherFiles(*file_.bytes(), R"(open\s+table|IsSeamless|type\s+"?raster)")) {
        file_.refuse(Message::tr("this MapInfo table only points to other files; open the one "
                                 "that holds the data")
                         .text());
    }
    for (const auto& [ending, content] : dataset.parts) {
        if (isAmong(ending, " .dbf .shx .prj .cpg .dat .map .id .ind .mid ") ||
            (ending == ".xsd" && !namesOtherFiles(content, R"(<(\w+:)?include\b)"))) {
            std::ignore = folder_.add("data" + ending, content);
        }
    }
    return folder_.add(name, *file_.bytes());
}

GdalDataset::GdalDataset(const Dataset& dataset, const Reading& reading) : file_(dataset.file) {
    const GdalFormat format = gdalFormatOf(dataset);
    formatName_ = format.name;
    const std::string path = stage(dataset, format.extension);
    CPLStringList options;
    if (dataset.format == Format::GeoPackage && !diskFolder_) {
        options.AddString("IMMUTABLE=YES");
    } else if (dataset.format == Format::Gml) {
        options.AddString("WRITE_GFS=NO").AddString("DOWNLOAD_SCHEMA=NO");
    } else if (dataset.format == Format::Shapefile) {
        if (const std::string encoding = encodingOfShapefile(dataset, reading); !encoding.empty()) {
            options.SetNameValue("ENCODING", encoding.c_str());
        }
    }
    const CPLConfigOptionSetter restoreIndex("SHAPE_RESTORE_SHX",
                                             dataset.parts.contains(".shx") ? "NO" : "YES", false);
    const std::array<const char*, 2> drivers{format.driver, nullptr};
    opened_.reset(GDALDataset::Open(
        path.c_str(), GDAL_OF_VECTOR | (diskFolder_ ? GDAL_OF_UPDATE : GDAL_OF_READONLY),
        drivers.data(), options.List()));
    if (!opened_ && dataset.format == Format::MapInfo && dataset.parts.empty()) {
        file_.refuse(Message::tr("a MapInfo table needs its .dat, .map and .id, or its .mid, "
                                 "beside it; copy them all")
                         .text());
    }
    if (!opened_) {
        refuseIfDamaged();
        file_.refuse(Message::tr("it starts as %1 does, but holds no features that can be read; "
                                 "export it again")
                         .with(format.name));
    }
    std::ignore = errors_.take(); // The driver only tells what it tried.
}

void GdalDataset::refuseIfDamaged() {
    if (std::string reason = errors_.take(); !reason.empty()) {
        const std::size_t inner = reason.find(folder_.path());
        reason.erase(std::min(inner, reason.size()), folder_.path().size() + 1);
        file_.refuse(Message::tr("it is damaged (%1); export or download it again").with(reason));
    }
}

} // namespace quadcover
