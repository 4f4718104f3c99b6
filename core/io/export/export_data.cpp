#include "core/io/export/export_data.h"

#include "core/io/export/gdal_writer.h"
#include "core/io/export/input_guard.h"
#include "core/io/export/latex_table.h"
#include "core/io/export/text_writers.h"
#include "core/io/formats/csv_writer.h"
#include "core/io/source/limits.h"
#include "core/io/source/output_file.h"
#include "core/io/text/words.h"

namespace quadcover {
namespace {

bool isTableExtension(const std::string& extension) {
    return extension == ".csv" || extension == ".tex";
}

[[noreturn]] void refuseName(const std::filesystem::path& path, const char* extensions) {
    throw OptionError(
        Message::tr("%1: the name must end in one of %2").with(path.string(), extensions));
}

bool writesSensors(const Subject& subject) {
    return subject.name == "sensors" || subject.name == "shares";
}

} // namespace

void exportTable(const Table& table, const std::filesystem::path& path) {
    const std::string extension = lowerCase(path.extension().string());
    if (!isTableExtension(extension)) {
        refuseName(path, ".csv, .tex");
    }
    writeFile(path, extension == ".csv" ? toCsv(table) : QByteArray::fromStdString(toLatex(table)));
}

void checkExport(const Subject& subject, const ExportRequest& request,
                 const std::filesystem::path& path) {
    const std::string extension = lowerCase(path.extension().string());
    if (std::error_code ignored;
        path.has_parent_path() && !std::filesystem::is_directory(path.parent_path(), ignored)) {
        throw OutputError(Message::tr("%1: its folder does not exist; make it, or choose another")
                              .with(path.string()));
    }
    refuseSpecialFile(path);
    // A GeoPackage keeps its other layers, unless it is one only by name.
    if (extension != ".gpkg" || !isGeoPackage(path)) {
        refuseToReplaceInput(path, request.content.inputs,
                             writesSensors(subject) && extension != ".tex");
    }
    if (isTableExtension(extension)) {
        return;
    }
    if (!subject.hasShapes || !isAmong(extension, " .geojson .gpkg .kml .shp ")) {
        refuseName(path,
                   subject.hasShapes ? ".geojson, .gpkg, .kml, .shp, .csv, .tex" : ".csv, .tex");
    }
    const Surface surface = request.content.scene.surface;
    if (extension == ".kml" && surface == Surface::Plane) {
        throw OptionError(Message::tr("%1: KML holds only places on the earth, and the scene is on "
                                      "the plane; choose .gpkg or .shp")
                              .with(path.string()));
    }
    if (std::isnan(request.tolerance) || request.tolerance < kFinestArcTolerance ||
        request.tolerance > kCoarsestArcTolerance) {
        throw OptionError(
            Message::tr("the tolerance is %1; give a fraction of the radius from 1e-8 to 0.01")
                .with(request.tolerance));
    }
}

Warnings exportData(const Subject& subject, const ExportRequest& request,
                    const std::filesystem::path& path) {
    checkExport(subject, request, path);
    const std::string extension = lowerCase(path.extension().string());
    const FeatureTable features = subject.make(request, !isTableExtension(extension));
    const Surface surface = request.content.scene.surface;
    Job(request.control, 1).checkpoint();
    Warnings warnings = features.warnings;
    if (features.table.columns.size() > limits::kColumns) {
        warnings.push_back(Message::tr("%1: it has more than %2 columns, and QuadCover will not "
                                       "read it back; a project keeps them all")
                               .with(path.string(), limits::kColumns));
    }
    if (isTableExtension(extension)) {
        exportTable(features.table, path);
    } else if (extension == ".gpkg") {
        writeGeoPackage(features, surface, path,
                        inputLayersIn(path, request.content.inputs, writesSensors(subject)),
                        warnings);
    } else if (extension == ".shp") {
        writeShapefile(features, surface, path, warnings);
    } else {
        const std::string text = extension == ".kml" ? toKml(features, warnings)
                                                     : toGeoJson(features, surface, warnings);
        writeFile(path, QByteArray::fromRawData(text.data(), std::ssize(text)));
    }
    return warnings;
}

} // namespace quadcover
