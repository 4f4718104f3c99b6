#include "core/io/export/export_data.h"

#include "core/io/export/gis_file.h"
#include "core/io/export/latex_table.h"
#include "core/io/output_file.h"
#include "core/io/table_text.h"
#include "core/io/words.h"

namespace quadcover {
namespace {

bool isTableExtension(const std::string& extension) {
    return extension == ".csv" || extension == ".tex";
}

[[noreturn]] void refuseName(const std::filesystem::path& path, const char* extensions) {
    throw OptionError(
        Message::tr("%1: the name must end in one of %2").with(path.string(), extensions));
}

void writeWithCompanions(const std::filesystem::path& path, const Archive& contents) {
    const std::string own = lowerCase(path.extension().string());
    const auto beside = [&](const std::string& extension) {
        return extension == own ? path : std::filesystem::path(path).replace_extension(extension);
    };
    std::map<std::filesystem::path, QByteArray> files;
    for (const auto& [extension, content] : contents) {
        files[beside(extension)] = QByteArray::fromStdString(content);
    }
    writeFiles(files);
    // An older shapefile's system and indexes would be taken for this one's.
    for (const char* extension : {".prj", ".qix", ".sbn", ".sbx"}) {
        if (std::error_code ignored; own == ".shp" && !contents.contains(extension)) {
            std::filesystem::remove(beside(extension), ignored);
        }
    }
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
    if (isTableExtension(extension)) {
        return;
    }
    if (!subject.hasShapes || !isGisExtension(extension)) {
        refuseName(path,
                   subject.hasShapes ? ".geojson, .gpkg, .kml, .shp, .csv, .tex" : ".csv, .tex");
    }
    const Surface surface = request.content.scene.surface;
    if (extension == ".kml" && surface == Surface::Plane) {
        throw OptionError(Message::tr("%1: KML holds only places on the earth, and the scene is on "
                                      "the plane; choose .gpkg or .shp")
                              .with(path.string()));
    }
    if (std::isnan(request.tolerance) || request.tolerance < 1e-8 || request.tolerance > 1e-2) {
        throw OptionError(
            Message::tr("the tolerance is %1; give a fraction of the radius from 1e-8 to 0.01")
                .with(request.tolerance));
    }
}

Warnings exportData(const Subject& subject, const ExportRequest& request,
                    const std::filesystem::path& path) {
    checkExport(subject, request, path);
    const std::string extension = lowerCase(path.extension().string());
    if (isTableExtension(extension)) {
        exportTable(subject.make(request, false).table, path);
        return {};
    }
    Warnings warnings;
    Archive contents;
    try {
        contents = gisFiles(subject.make(request, true), request.content.scene.surface, extension,
                            warnings);
    } catch (const OutputError& error) {
        throw OutputError(path.string() + ": " + error.what());
    }
    Job(request.control, 1).checkpoint();
    writeWithCompanions(path, contents);
    return warnings;
}

} // namespace quadcover
