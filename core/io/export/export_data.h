#pragma once

#include "core/io/export/subjects.h"

namespace quadcover {

/// Writes a subject in the format that the extension names: .geojson, .gpkg, .kml, .shp, .csv or
/// .tex. Throws OptionError before any work, and OutputError or Cancelled with the old file left
/// whole.
Warnings exportData(const Subject& subject, const ExportRequest& request,
                    const std::filesystem::path& path);

/// Throws what exportData would throw before any work.
void checkExport(const Subject& subject, const ExportRequest& request,
                 const std::filesystem::path& path);

/// As .csv or .tex.
void exportTable(const Table& table, const std::filesystem::path& path);

} // namespace quadcover
