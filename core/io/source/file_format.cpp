#include "core/io/source/file_format.h"

#include "core/io/source/encoding.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view mark;
    const char* format;
    std::size_t offset = 0;
};

constexpr std::array kUnreadArchives{Signature{"7z\xBC\xAF", "7-Zip"},
                                     Signature{"Rar!\x1A", "RAR"},
                                     Signature{"1AY&SY", "bzip2", 4},
                                     Signature{"\xFD"
                                               "7zXZ",
                                               "xz"},
                                     Signature{"\x28\xB5\x2F\xFD", "Zstandard"},
                                     Signature{"ustar", "tar", 257}};

constexpr std::array kUnreadSignatures{Signature{"%PDF-", "PDF"},
                                       Signature{"{\\rtf", "RTF"},
                                       Signature{"\x89PNG", "PNG"},
                                       Signature{"\xFF\xD8\xFF", "JPEG"},
                                       Signature{"GIF89a", "GIF"},
                                       Signature{"II*\0"sv, "TIFF/GeoTIFF"},
                                       Signature{"MM\0*"sv, "TIFF/GeoTIFF"},
                                       Signature{"II+\0"sv, "TIFF/GeoTIFF"},
                                       Signature{"PAR1", "Parquet"},
                                       Signature{"ARROW1", "Arrow/Feather"},
                                       Signature{"\x89HDF", "HDF5/netCDF"},
                                       Signature{"CDF\1", "netCDF"},
                                       Signature{"CDF\2", "netCDF"},
                                       Signature{"SQLite format 3", "SQLite/SpatiaLite"},
                                       Signature{"Standard Jet DB", "Access (mdb)", 4},
                                       Signature{"Standard ACE DB", "Access (accdb)", 4},
                                       Signature{"AutoCAD Binary DXF", "DXF"},
                                       Signature{"OSMHeader", "OpenStreetMap PBF", 6},
                                       Signature{"PMTiles", "PMTiles"},
                                       Signature{"\x93NUMPY", "NumPy (npy)"},
                                       Signature{"MATLAB 5.0 MAT", "MATLAB (mat)"},
                                       Signature{"X\n\0\0\0"sv, "R (rds)"},
                                       Signature{"RDX3\n", "R (RData)"},
                                       Signature{"LASF", "LAS"},
                                       Signature{"EXP  0 ", "ArcInfo E00"}};

/// For the formats that have no sure mark.
constexpr std::array kUnreadExtensions{Signature{".dxf", "DXF"},
                                       Signature{".dwg", "DWG"},
                                       Signature{".dgn", "DGN"},
                                       Signature{".pkl", "Python pickle"},
                                       Signature{".pickle", "Python pickle"},
                                       Signature{".dta", "Stata"},
                                       Signature{".sav", "SPSS"},
                                       Signature{".sas7bdat", "SAS"},
                                       Signature{".yaml", "YAML"},
                                       Signature{".yml", "YAML"},
                                       Signature{".mvt", "Mapbox Vector Tile"},
                                       Signature{".pbf", "Protocol Buffers (pbf)"},
                                       Signature{".lyr", "ArcGIS layer (lyr)"},
                                       Signature{".lyrx", "ArcGIS layer (lyrx)"}};

constexpr std::array kUnreadXmlRoots{
    Signature{"osm", "OpenStreetMap XML"},    Signature{"svg", "SVG"},
    Signature{"qgis", "QGIS project (qgs)"},  Signature{"ogrvrtdatasource", "GDAL VRT"},
    Signature{"workbook", "Excel 2003 XML"},  Signature{"trainingcenterdatabase", "Garmin TCX"},
    Signature{"rss", "RSS/GeoRSS"},           Signature{"feed", "Atom/GeoRSS"},
    Signature{"jcsdatafile", "OpenJUMP JML"}, Signature{"landxml", "LandXML"},
    Signature{"schema", "XML Schema (xsd)"}};

constexpr std::array kUnreadDocuments{
    Signature{"word/document.xml", "Word (docx)"},
    Signature{"ppt/presentation.xml", "PowerPoint (pptx)"},
    Signature{"xl/workbook.bin", "Excel binary (xlsb)"},
    Signature{"Index/Document.iwa", "Apple Numbers"},
    Signature{"META-INF/manifest.xml", "OpenDocument (odt, odg)"}};

[[noreturn]] void refuseFormat(const std::string& format, const SourceFile& file) {
    file.refuse(Message::tr("its format, %1, is not read here; save regions as GeoJSON, a "
                            "GeoPackage or a shapefile, and sensors as CSV or xlsx")
                    .with(format));
}

void refuseKnownUnread(const SourceFile& file) {
    const std::string_view head = file.head();
    const auto isMarked = [&](const Signature& signature) {
        return head.substr(std::min(signature.offset, head.size())).starts_with(signature.mark);
    };
    if (const auto* found = std::ranges::find_if(kUnreadArchives, isMarked);
        found != kUnreadArchives.end()) {
        file.refuse(Message::tr("it is packed as %1, which is not read here; unpack it and open "
                                "what it holds")
                        .with(found->format));
    }
    for (const Signature& signature : kUnreadSignatures) {
        if (isMarked(signature)) {
            refuseFormat(signature.format, file);
        }
    }
    for (const Signature& signature : kUnreadExtensions) {
        if (file.extension() == signature.mark) {
            refuseFormat(signature.format, file);
        }
    }
    if (head.starts_with("\xD0\xCF\x11\xE0")) {
        file.refuse(Message::tr("this is an old Office file, such as Excel's xls, or one with a "
                                "password; save it as xlsx or CSV")
                        .text());
    }
    if (head.starts_with("version https://git-lfs")) {
        file.refuse(
            Message::tr("this is only Git LFS's pointer to the file; download the file itself")
                .text());
    }
}

bool matches(const char* pattern, const std::string& text) {
    return QRegularExpression(pattern).match(QString::fromStdString(text)).hasMatch();
}

Format formatOfXml(const std::string& start, const SourceFile& file) {
    const std::string root =
        QRegularExpression(R"(<(?:[\w.-]+:)?([a-z_][\w.-]*))")
            .match(QString::fromStdString(start).remove(QRegularExpression("(?s)<!--.*?(-->|$)")))
            .captured(1)
            .toStdString();
    if (isAmong(root, " html head body table ") || start.starts_with("<!doctype html")) {
        file.refuse(Message::tr("this is a web page; download the data that it links to").text());
    }
    if (root.ends_with("exceptionreport")) {
        file.refuse(
            Message::tr("this is a server's error message; download the data again").text());
    }
    if (root == "gpx") {
        return Format::Gpx;
    }
    if (isAmong(root, " kml document folder placemark ") || file.extension() == ".kml") {
        return Format::Kml;
    }
    const auto* known = std::ranges::find(kUnreadXmlRoots, root, &Signature::mark);
    if (known == kUnreadXmlRoots.end() && start.find("opengis.net/gml") != std::string::npos) {
        return Format::Gml;
    }
    refuseFormat(known != kUnreadXmlRoots.end() ? known->format : "XML (" + root + ')', file);
}

Format formatOfText(const SourceFile& file) {
    const std::string start = roughStart(file.head());
    if (matches(R"(^<[?!a-z_][^\n]*(>|\n|$))", start) && !matches(R"(^<\w+>\s*[,;\t])", start)) {
        return formatOfXml(start, file);
    }
    if (matches(
            R"(^(?s)(/\*.*?\*/|//[^\n]*|\s|\x1e)*((var |let |const )?[\w.]+\s*=\s*)?(\[\s*)*\{\s*(["'}/]|[a-z_]\w*\s*:|$))",
            start)) {
        return Format::Json;
    }
    // As in "polygon = np.array([[0, 0], ...". A table's first cell may be in brackets too.
    if (matches(R"(^(#[^\n]*\s*)*([\w.]+\s*=\s*)?([\w.]*[(\[{]\s*){2,}(np\.\w+\()?[-+.\d"'])",
                start) &&
        !startsLikeWkt(start)) {
        return Format::BracketList;
    }
    if (matches(R"(^([\w.]+\s*=\s*)?[(\[][-+.\de,;\s]*\d[-+.\de,;\s]*([)\]][\s,;]*([(\[]|$)|$))",
                start) ||
        matches(R"(^([-+.\de]+(,[-+.\de]+){1,2} +){2,}[-+.\de]+(,[-+.\de]+){1,2}( [-+.\de, ]*)?$)",
                start)) {
        return Format::BracketList;
    }
    if (start.starts_with("!table") || matches(R"(^version\s+\d+\s+charset\s)", start)) {
        return Format::MapInfo;
    }
    if (matches(R"(^ncols\s+\d+\s+nrows)", start)) {
        refuseFormat("Esri ASCII grid", file);
    }
    if (file.extension() == ".wkt" || startsLikeWkt(start)) {
        return Format::Wkt;
    }
    if (isAmong(file.extension(), " .json .geojson .topojson ") && matches(R"(^[{\[])", start)) {
        return Format::Json;
    }
    if (isAmong(file.extension(), " .shp .gpkg .geojson .topojson .kml .fgb .gml .gpx ")) {
        file.refuse(
            Message::tr("its content is not in the format that its name promises; export it again")
                .text());
    }
    return file.extension() == ".poly" ? Format::Poly : Format::Table;
}

} // namespace

bool startsLikeWkt(std::string_view text) {
    const std::size_t open = text.substr(0, 60).find('(');
    if (open == std::string_view::npos || text.substr(open).starts_with("([")) {
        return false;
    }
    const std::string start = lowerCase(text.substr(0, open));
    const std::vector<std::string_view> words = splitAt(
        std::string_view(start).substr(start.starts_with("srid=") ? start.find(';') + 1 : 0),
        " \t\n\r");
    const auto isType = [&](std::string_view type) {
        return words.front().starts_with(type) && words.front().size() <= type.size() + 2;
    };
    return !words.empty() &&
           (words.size() == 1 || (words.size() == 2 && isAmong(words.back(), " z m zm "))) &&
           std::ranges::any_of(std::array{"point", "linestring", "linearring", "polygon",
                                          "multipoint", "multilinestring", "multipolygon",
                                          "geometrycollection", "curvepolygon", "multisurface"},
                               isType);
}

Format formatOf(const SourceFile& file) {
    const std::string& head = file.head();
    if (head.empty()) {
        return Format::Geodatabase;
    }
    if (head.starts_with("\0\0\x27\x0A"sv)) {
        return Format::Shapefile;
    }
    constexpr std::size_t kApplicationId = 68;
    if (head.starts_with("SQLite format 3") &&
        (head.find("GP", kApplicationId) == kApplicationId || file.extension() == ".gpkg")) {
        return Format::GeoPackage;
    }
    if (head.starts_with("fgb\3fgb")) {
        return Format::FlatGeobuf;
    }
    // A flat ODS has all its parts in one document, whose root has the name of one of KML's.
    if (head.find("office:mimetype=\"application/vnd.oasis.opendocument.spreadsheet") !=
        std::string::npos) {
        return Format::Ods;
    }
    refuseKnownUnread(file);
    return formatOfText(file);
}

std::optional<Format> formatOfZip(const Archive& members, const SourceFile& file) {
    // The parts of an xlsx file may have any names, but its list of their types tells it.
    const bool listsSheets = std::ranges::any_of(members, [](const auto& member) {
        return lowerCase(member.first) == "[content_types].xml" &&
               member.second.find("spreadsheetml.worksheet+xml") != std::string::npos;
    });
    if (listsSheets || members.contains("xl/workbook.xml")) {
        return Format::Xlsx;
    }
    if (members.contains("mimetype") &&
        members.at("mimetype").find("spreadsheet") != std::string::npos) {
        return Format::Ods;
    }
    for (const Signature& signature : kUnreadDocuments) {
        if (members.contains(std::string(signature.mark))) {
            refuseFormat(signature.format, file);
        }
    }
    return std::nullopt;
}

} // namespace quadcover
