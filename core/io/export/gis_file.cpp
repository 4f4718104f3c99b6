#include "core/io/export/gis_file.h"

#include "core/geometry/rings.h"
#include "core/io/gdal_dataset.h"
#include "core/io/words.h"

#include <cmath>

namespace quadcover {
namespace {

struct GisFormat {
    const char* driver;
    const char* layerOption;
};

const std::map<std::string, GisFormat>& gisFormats() {
    static const std::map<std::string, GisFormat> kFormats{
        {".geojson", {"GeoJSON", "SIGNIFICANT_FIGURES=17"}},
        {".gpkg", {"GPKG", "FID=fid"}},
        {".kml", {"LIBKML", "OPEN=1"}},
        {".shp", {"ESRI Shapefile", "ENCODING=UTF-8"}}};
    return kFormats;
}

/// RFC 7946 and KML want outlines anticlockwise and holes clockwise.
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

bool addFields(OGRLayer& layer, const FeatureTable& features) {
    const Table& table = features.table;
    std::set<std::string> taken{"", "fid", "geom"};
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        std::string name = table.columns[i];
        while (!taken.insert(lowerCase(name)).second) {
            name += '_';
        }
        const bool isText =
            table.rows.empty() || std::holds_alternative<std::string>(table.rows.front()[i]);
        const OGRFieldType ofNumbers =
            features.wholeColumns.contains(name) ? OFTInteger64 : OFTReal;
        OGRFieldDefn field(name.c_str(), isText ? OFTString : ofNumbers);
        if (layer.CreateField(&field) != OGRERR_NONE) {
            return false;
        }
    }
    return true;
}

bool addRow(OGRLayer& layer, int firstField, const FeatureTable& features, std::size_t row) {
    OGRFeature feature(layer.GetLayerDefn());
    int field = firstField;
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

bool writeLayer(const std::string& path, const GisFormat& format, OGRSpatialReference* system,
                const FeatureTable& features) {
    const GDALDatasetUniquePtr dataset(GetGDALDriverManager()
                                           ->GetDriverByName(format.driver)
                                           ->Create(path.c_str(), 0, 0, 0, GDT_Unknown, nullptr));
    CPLStringList options;
    options.AddString(format.layerOption);
    OGRLayer* layer =
        dataset
            ? dataset->CreateLayer(features.table.name.c_str(), system,
                                   features.isOfPoints ? wkbPoint : wkbMultiPolygon, options.List())
            : nullptr;
    if (layer == nullptr) {
        return false;
    }
    const int firstField = layer->GetLayerDefn()->GetFieldCount();
    bool isWhole = addFields(*layer, features) && layer->StartTransaction() == OGRERR_NONE;
    for (std::size_t row = 0; isWhole && row < features.table.rows.size(); ++row) {
        isWhole = addRow(*layer, firstField, features, row);
    }
    return isWhole && layer->CommitTransaction() == OGRERR_NONE;
}

bool fitsShapefile(const Table& table) {
    const auto isLong = [](const Table::Cell& cell) {
        return cell.index() == 0 && std::get<std::string>(cell).size() > 254;
    };
    return std::ranges::none_of(table.columns,
                                [](const std::string& name) { return name.size() > 10; }) &&
           std::ranges::none_of(table.rows,
                                [&](const auto& row) { return std::ranges::any_of(row, isLong); });
}

/// GDAL names only systems that have a code, but reads any from this member of the older GeoJSON.
void markAsPlanar(std::string& geoJson) {
    constexpr std::string_view kMember = R"(
"crs": { "type": "name", "properties": { "name": "LOCAL_CS[\"Undefined Cartesian SRS\"]" } },)";
    geoJson.insert(geoJson.find('{') + 1, kMember);
}

} // namespace

bool isGisExtension(const std::string& extension) {
    return gisFormats().contains(extension);
}

Archive gisFiles(const FeatureTable& features, Surface surface, const std::string& extension,
                 Warnings& warnings) {
    if (extension == ".shp" && !fitsShapefile(features.table)) {
        warnings.push_back(Message::tr("a shapefile cuts headings to 10 bytes and texts to 254; a "
                                       "GeoPackage keeps them whole")
                               .text());
    }
    if (extension == ".geojson" && surface == Surface::Plane) {
        warnings.push_back(
            Message::tr("the scene is on the plane and the file says so, but many programs take "
                        "all GeoJSON to be in degrees; a GeoPackage or a shapefile is safer")
                .text());
    }
    GdalErrors errors;
    const GdalFolder folder;
    OGRSpatialReference system;
    system.SetWellKnownGeogCS("WGS84");
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    if (surface == Surface::Plane) {
        // A GeoPackage without any system is taken to be in degrees.
        system = OGRSpatialReference();
        system.SetLocalCS("Undefined Cartesian SRS");
    }
    // RFC 7946 has done away with naming the system.
    const bool namesSystem =
        surface == Surface::Earth ? extension != ".geojson" : extension == ".gpkg";
    const bool isWritten =
        writeLayer(folder.path() + "/data" + extension, gisFormats().at(extension),
                   namesSystem ? &system : nullptr, features);
    if (const std::string reason = errors.take(); !isWritten || !reason.empty()) {
        throw OutputError(
            Message::tr("the format cannot hold this (%1); choose another").with(reason));
    }
    Archive files;
    const CPLStringList names(VSIReadDir(folder.path().c_str()));
    for (int i = 0; i < names.size(); ++i) {
        vsi_l_offset size = 0;
        const GByte* bytes =
            VSIGetMemFileBuffer((folder.path() + '/' + names[i]).c_str(), &size, FALSE);
        files[std::filesystem::path(names[i]).extension().string()].assign(
            reinterpret_cast<const char*>(bytes), size);
    }
    if (extension == ".geojson" && surface == Surface::Plane) {
        markAsPlanar(files.at(extension));
    }
    return files;
}

} // namespace quadcover
