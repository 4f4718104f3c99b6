#include "core/io/export/gdal_writer.h"

#include "core/geometry/rings.h"
#include "core/io/shapes/gdal.h"
#include "core/io/source/dataset.h"
#include "core/io/source/output_file.h"
#include "core/io/text/words.h"

#include <array>
#include <charconv>
#include <cmath>
#include <fstream>

namespace quadcover {
namespace {

namespace fs = std::filesystem;

constexpr int kWidestShapefileField = 254;

/// The description by which a layer is known as QuadCover's. It is never translated.
std::string ownLayerMark(std::size_t fields) {
    return "Written by QuadCover with " + toText(fields) + " fields";
}

OGRMultiPolygon multiPolygonOf(const Region& region) {
    OGRMultiPolygon whole;
    for (const Polygon& polygon : region) {
        OGRPolygon part;
        const RingSet oriented(Region{polygon});
        for (const RingView& view : oriented.views()) {
            OGRLinearRing ring;
            std::ranges::for_each(view.points,
                                  [&](Point point) { ring.addPoint(point.x, point.y); });
            ring.closeRings();
            part.addRing(&ring);
        }
        whole.addGeometry(&part);
    }
    return whole;
}

/// A shapefile keeps numbers as text of a fixed width. Gives the width and the decimals that lose
/// no digit.
std::pair<int, int> widthOfNumbers(const Table& table, std::size_t column) {
    int whole = 1;
    int decimals = 1;
    for (const std::vector<Table::Cell>& row : table.rows) {
        std::array<char, 400> digits{};
        const std::string_view text(digits.data(), std::to_chars(digits.begin(), digits.end(),
                                                                 std::get<double>(row[column]),
                                                                 std::chars_format::fixed)
                                                       .ptr);
        const std::size_t point = std::min(text.find('.'), text.size());
        whole = std::max(whole, static_cast<int>(point));
        decimals = std::max(decimals, static_cast<int>(text.size() - point));
    }
    return {whole + 1 + decimals, decimals};
}

bool addFields(OGRLayer& layer, const FeatureTable& features, bool isShapefile) {
    const std::vector<std::string> names = fieldNamesOf(features.table);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const OGRFieldType ofNumbers =
            features.wholeColumns.contains(names[i]) ? OFTInteger64 : OFTReal;
        OGRFieldDefn field(names[i].c_str(),
                           isTextColumn(features.table, i) ? OFTString : ofNumbers);
        if (isShapefile && field.GetType() == OFTReal) {
            const auto [width, decimals] = widthOfNumbers(features.table, i);
            field.SetWidth(std::min(width, kWidestShapefileField));
            field.SetPrecision(std::max(1, decimals - std::max(0, width - kWidestShapefileField)));
        }
        if (layer.CreateField(&field) != OGRERR_NONE) {
            return false;
        }
    }
    return true;
}

bool addRow(OGRLayer& layer, const FeatureTable& features, std::size_t row) {
    OGRFeature feature(layer.GetLayerDefn());
    int field = 0;
    for (const Table::Cell& cell : features.table.rows[row]) {
        if (const auto* text = std::get_if<std::string>(&cell)) {
            feature.SetField(field, text->c_str());
        } else if (!std::isnan(std::get<double>(cell))) {
            feature.SetField(field, std::get<double>(cell));
        }
        ++field;
    }
    if (features.isOfPoints) {
        const OGRPoint point(features.points[row].x, features.points[row].y);
        feature.SetGeometry(&point);
    } else if (!features.polygons[row].empty()) {
        const OGRMultiPolygon shape = multiPolygonOf(features.polygons[row]);
        feature.SetGeometry(&shape);
    }
    return layer.CreateFeature(&feature) == OGRERR_NONE;
}

bool addLayer(GDALDataset& dataset, const std::string& name, const FeatureTable& features,
              Surface surface) {
    const bool isShapefile = dataset.GetDriverName() != std::string_view("GPKG");
    OGRSpatialReference system;
    // A GeoPackage without any system is taken to be in degrees.
    surface == Surface::Earth ? system.SetWellKnownGeogCS("WGS84")
                              : system.SetLocalCS("Undefined Cartesian SRS");
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    CPLStringList options;
    if (isShapefile) {
        options.SetNameValue("ENCODING", "UTF-8");
    } else {
        // Its own columns make way for the user's.
        const std::vector<std::string> fields = fieldNamesOf(features.table);
        for (auto [key, column] :
             {std::pair<const char*, std::string>("FID", "fid"), {"GEOMETRY_NAME", "geom"}}) {
            while (std::ranges::count(fields, column, lowerCase) > 0) {
                column += '_';
            }
            options.SetNameValue(key, column.c_str());
        }
        options.SetNameValue("DESCRIPTION", ownLayerMark(fields.size()).c_str())
            .SetNameValue("OVERWRITE", "YES");
    }
    OGRLayer* layer = dataset.CreateLayer(
        name.c_str(), isShapefile && surface == Surface::Plane ? nullptr : &system,
        features.isOfPoints ? wkbPoint : wkbMultiPolygon, options.List());
    bool isWhole = layer != nullptr && addFields(*layer, features, isShapefile);
    for (std::size_t row = 0; isWhole && row < features.table.rows.size(); ++row) {
        isWhole = addRow(*layer, features, row);
    }
    return isWhole;
}

/// In one transaction, where the format has them. Closes the dataset.
void fill(GDALDatasetUniquePtr dataset, const std::string& name, const FeatureTable& features,
          Surface surface, GdalErrors& errors, const fs::path& path) {
    const bool transacts = dataset && dataset->TestCapability(ODsCTransactions) != FALSE;
    bool isWhole = dataset && (!transacts || dataset->StartTransaction() == OGRERR_NONE) &&
                   addLayer(*dataset, name, features, surface);
    std::string reason = errors.take();
    if (transacts) {
        isWhole = isWhole && reason.empty() ? dataset->CommitTransaction() == OGRERR_NONE
                                            : (dataset->RollbackTransaction(), false);
    }
    dataset.reset();
    reason = reason.empty() ? errors.take() : reason;
    if (!isWhole || !reason.empty()) {
        throw OutputError(Message::tr("%1: it could not be written in this format (%2); choose "
                                      "another, or close any program that is changing it")
                              .with(path.string(), reason));
    }
}

/// The file and its companions, made in memory.
std::map<fs::path, QByteArray> newFiles(const char* driver, const FeatureTable& features,
                                        Surface surface, const fs::path& path) {
    GdalErrors errors;
    const GdalFolder folder;
    const std::string own = lowerCase(path.extension().string());
    fill(GDALDatasetUniquePtr(GetGDALDriverManager()->GetDriverByName(driver)->Create(
             (folder.path() + "/data" + own).c_str(), 0, 0, 0, GDT_Unknown, nullptr)),
         features.table.name, features, surface, errors, path);
    std::map<fs::path, QByteArray> files;
    const CPLStringList names(VSIReadDir(folder.path().c_str()));
    for (int i = 0; i < names.size(); ++i) {
        vsi_l_offset size = 0;
        const GByte* bytes =
            VSIGetMemFileBuffer((folder.path() + '/' + names[i]).c_str(), &size, FALSE);
        const fs::path extension = fs::path(names[i]).extension();
        files[extension == own ? path : fs::path(path).replace_extension(extension)] =
            QByteArray(reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size));
    }
    return files;
}

bool fitsShapefile(const Table& table) {
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const auto fits = [i](const std::vector<Table::Cell>& row) {
            const auto& text = std::get<std::string>(row[i]);
            return std::ssize(text) <= kWidestShapefileField && !text.starts_with(' ') &&
                   !text.ends_with(' ');
        };
        if (table.columns[i].size() > 10 || trimmed(table.columns[i]) != table.columns[i] ||
            (isTextColumn(table, i) ? !std::ranges::all_of(table.rows, fits)
                                    : widthOfNumbers(table, i).first > kWidestShapefileField)) {
            return false;
        }
    }
    return true;
}

/// One that has gained a field is the user's. The first release left no mark, and its layers are
/// known by their fields.
bool isOwnLayer(OGRLayer& layer, const Table& table) {
    std::vector<std::string> fields;
    fields.reserve(table.columns.size());
    for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i) {
        fields.emplace_back(layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef());
    }
    const char* description = layer.GetMetadataItem("DESCRIPTION");
    return fields == fieldNamesOf(table) ||
           (description != nullptr && description == ownLayerMark(fields.size()));
}

std::string freeLayerName(GDALDataset& dataset, const Table& table,
                          const std::set<std::string>& kept) {
    for (int number = 1;; ++number) {
        std::string name = number == 1 ? table.name : table.name + '_' + toText(number);
        OGRLayer* layer = dataset.GetLayerByName(name.c_str());
        if (layer == nullptr || (!kept.contains(layer->GetName()) && isOwnLayer(*layer, table))) {
            return name;
        }
    }
}

} // namespace

void writeShapefile(const FeatureTable& features, Surface surface, const fs::path& path,
                    Warnings& warnings) {
    if (!fitsShapefile(features.table)) {
        warnings.push_back(
            Message::tr("a shapefile cuts headings to 10 bytes and values to 254, "
                        "and drops spaces at their ends; a GeoPackage keeps them whole")
                .text());
    }
    const std::map<fs::path, QByteArray> files =
        newFiles("ESRI Shapefile", features, surface, path);
    writeFiles(files);
    // An older shapefile's system and indexes would be taken for this one's.
    for (const fs::path& old : companionsOnDisk(path)) {
        std::error_code ignored;
        const auto isSame = [&](const auto& file) {
            return fs::equivalent(file.first, old, ignored);
        };
        if (old.filename().string().starts_with(path.stem().string()) &&
            std::ranges::none_of(files, isSame)) {
            fs::remove(old, ignored);
        }
    }
}

bool isGeoPackage(const fs::path& path) {
    constexpr std::string_view kSqliteMark = "SQLite format 3";
    std::string start(kSqliteMark.size(), ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == kSqliteMark;
}

void writeGeoPackage(const FeatureTable& features, Surface surface, const fs::path& path,
                     const std::set<std::string>& keptLayers, Warnings& warnings) {
    if (!isGeoPackage(path)) {
        writeFiles(newFiles("GPKG", features, surface, path));
        return;
    }
    const auto update = [&](const fs::path& file) {
        GdalErrors errors;
        const std::array<const char*, 2> drivers{"GPKG", nullptr};
        GDALDatasetUniquePtr dataset(GDALDataset::Open(
            fs::absolute(file).c_str(), GDAL_OF_VECTOR | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR,
            drivers.data()));
        const std::string name = dataset ? freeLayerName(*dataset, features.table, keptLayers) : "";
        fill(std::move(dataset), name, features, surface, errors, path);
        if (name != features.table.name) {
            warnings.push_back(
                Message::tr("%1: its layer %2 is kept, and the new one is called %3")
                    .with(path.string(), excerpt(features.table.name), excerpt(name)));
        }
    };
    // A log beside it means that another program has it open, and would not see a new file under
    // its name. SQLite's own transaction keeps it whole then.
    companionsOnDisk(path).empty() ? changeFile(path, update) : update(path);
}

} // namespace quadcover
