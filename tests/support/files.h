#pragma once

#include "core/io/input.h"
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

[[nodiscard]] QByteArray gzipped(const QByteArray& content);
[[nodiscard]] QString warningsOf(const LoadedScene& loaded);

} // namespace quadcover::test
