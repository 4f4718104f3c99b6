#pragma once

#include "core/io/scene/load_scene.h"
#include "tests/support/scratch.h"

#include <QStringList>

namespace quadcover::test {

/// One degree square, from 7°E 45°N.
constexpr const char* kDistrict =
    R"({"type":"Polygon","coordinates":[[[7,45],[8,45],[8,46],[7,46],[7,45]]]})";

/// Writes a file's features again with GDAL, as ogr2ogr would with these arguments.
std::filesystem::path translated(const std::filesystem::path& source,
                                 const std::filesystem::path& target,
                                 const QStringList& arguments = {});

/// An xlsx file of one sheet. A cell that starts with '=' is typed as the number that follows, and
/// one that starts with '~' too, with a format that shows " km". All others are text.
[[nodiscard]] QByteArray workbook(const QList<QStringList>& rows);

[[nodiscard]] QByteArray gzipped(const QByteArray& content);
[[nodiscard]] QString warningsOf(const LoadedScene& loaded);

} // namespace quadcover::test
