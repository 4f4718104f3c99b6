#include "core/io/dataset.h"

#include "core/io/encoding.h"
#include "core/io/words.h"

#include <algorithm>
#include <array>
#include <span>

namespace quadcover {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

constexpr std::array kCompanionExtensions{".dbf"sv, ".shx"sv, ".prj"sv, ".cpg"sv};
constexpr std::array kMapExtensions{".shp"sv, ".gpkg"sv, ".geojson"sv, ".topojson"sv,
                                    ".kml"sv, ".wkt"sv,  ".poly"sv};
constexpr std::array kTableExtensions{".csv"sv, ".tsv"sv, ".txt"sv, ".json"sv, ".xlsx"sv, ".gz"sv};

std::string extensionOf(const fs::path& path) {
    return lowerCase(path.extension().string());
}

bool isCompanion(const fs::path& path, const fs::path& shapefile) {
    return path.parent_path() == shapefile.parent_path() &&
           lowerCase(path.stem().string()) == lowerCase(shapefile.stem().string()) &&
           std::ranges::count(kCompanionExtensions, extensionOf(path)) > 0;
}

Format formatOf(const SourceFile& file) {
    const std::string& head = file.head();
    if (head.starts_with("\0\0\x27\x0A"sv)) {
        return Format::Shapefile;
    }
    if (head.starts_with("SQLite format 3")) {
        return Format::GeoPackage;
    }
    if (head.starts_with("\xD0\xCF\x11\xE0")) {
        file.refuse(Message::tr("this is an old Office file; save it as xlsx or CSV").text());
    }
    if (head.starts_with("version https://git-lfs")) {
        file.refuse(
            Message::tr("this is only Git LFS's pointer to the file; download the file itself")
                .text());
    }
    const std::string start = roughStart(head);
    if (start.starts_with("<!doctype html") || start.starts_with("<html")) {
        file.refuse(Message::tr("this is a web page; download the data that it links to").text());
    }
    if (start.starts_with('{') || (start.starts_with('[') && file.extension().ends_with("json"))) {
        return Format::Json;
    }
    if (start.starts_with('<')) {
        return Format::Kml;
    }
    const auto opens = [&](std::string_view word) {
        return start.starts_with(word) && start.find('(') < 60;
    };
    if (file.extension() == ".wkt" ||
        std::ranges::any_of(std::array{"polygon"sv, "multipolygon"sv, "geometrycollection"sv,
                                       "linestring"sv, "multilinestring"sv, "srid="sv},
                            opens)) {
        return Format::Wkt;
    }
    if (std::ranges::count(kMapExtensions, file.extension()) > 0 && file.extension() != ".poly") {
        file.refuse(
            Message::tr("its content is not in the format that its name promises; export it again")
                .text());
    }
    return file.extension() == ".poly" ? Format::Poly : Format::Table;
}

Dataset shapefileOnDisk(const SourceFile& file) {
    Dataset dataset{file, Format::Shapefile};
    std::error_code error;
    for (const fs::directory_entry& entry :
         fs::directory_iterator(file.plainPath().parent_path(), error)) {
        if (isCompanion(entry.path(), file.plainPath()) && entry.file_size(error) > 0) {
            dataset.companions[extensionOf(entry.path())] = *SourceFile(entry.path()).bytes();
        }
    }
    return dataset;
}

bool isWorkbook(const Archive& archive) {
    return archive.contains("xl/workbook.xml") ||
           (archive.contains("mimetype") &&
            archive.at("mimetype").find("spreadsheet") != std::string::npos);
}

std::vector<Dataset> datasetsAmong(Archive& archive, std::span<const std::string_view> extensions,
                                   const SourceFile& file) {
    std::vector<Dataset> datasets;
    for (auto& [path, content] : archive) {
        const std::string stem = lowerCase(fs::path(path).stem().string());
        const bool isAside = stem.find("readme") != std::string::npos ||
                             stem.find("licen") != std::string::npos || stem.ends_with("version");
        if (isAside || content.empty() || std::ranges::count(extensions, extensionOf(path)) == 0) {
            continue;
        }
        const SourceFile member(file.name() + '/' + path, std::move(content));
        if (isZip(member) && !isWorkbook(unzip(member))) {
            continue; // Archives within archives are not opened.
        }
        datasets.push_back({member, isZip(member) ? Format::Spreadsheet : formatOf(member)});
        for (auto& [otherPath, other] : archive) {
            if (datasets.back().format == Format::Shapefile && isCompanion(otherPath, path)) {
                datasets.back().companions[extensionOf(otherPath)] = std::move(other);
            }
        }
    }
    return datasets;
}

} // namespace

std::string Dataset::title() const {
    return fs::path(file.name()).stem().string();
}

std::vector<Dataset> datasetsIn(const SourceFile& file) {
    if (file.extension() == ".dbf" || file.extension() == ".shx" || file.extension() == ".prj") {
        file.refuse(
            Message::tr("this is only a companion of a shapefile; open the .shp beside it").text());
    }
    if (!isZip(file) && file.extension() != ".zip" && file.extension() != ".kmz") {
        const Format format = formatOf(file);
        return {format == Format::Shapefile ? shapefileOnDisk(file) : Dataset{file, format}};
    }
    if (!isZip(file)) {
        std::ignore = formatOf(file); // It may be a web page.
    }
    Archive archive = unzip(file);
    if (isWorkbook(archive)) {
        return {{file, Format::Spreadsheet}};
    }
    // Beside a map, text files are notes about it.
    std::vector<Dataset> datasets = datasetsAmong(archive, kMapExtensions, file);
    datasets =
        datasets.empty() ? datasetsAmong(archive, kTableExtensions, file) : std::move(datasets);
    if (datasets.empty()) {
        file.refuse(
            Message::tr(
                "the zip archive holds no shapefile, map or table; unpack it and see what is in it")
                .text());
    }
    return datasets;
}

} // namespace quadcover
