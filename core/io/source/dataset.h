#pragma once

#include "core/io/source/file_format.h"

#include <vector>

namespace quadcover {

/// A file that one decoder can read, with the other files that belong to it.
struct Dataset {
    SourceFile file;
    Format format = Format::Table;
    /// The companions of a shapefile, a GeoPackage, GML or MapInfo by their endings in lower case,
    /// as ".dbf" or "-wal". The members of a workbook, a geodatabase or a KMZ by their paths.
    Archive parts{};
};

struct FileContents {
    std::vector<Dataset> datasets{};
    /// For each member of an archive that could not be read, why not.
    std::vector<std::string> refusals{};
};

/// The file itself or, for a zip, the datasets in it. Throws InputError if there are none.
[[nodiscard]] FileContents contentsOf(const SourceFile& file);

/// Whether a member of an archive is named as a note about the data would be.
[[nodiscard]] bool isNamedAsNote(const SourceFile& member);

/// The files on disk that have the name of `path` but for a companion's ending, in any case.
[[nodiscard]] std::vector<std::filesystem::path>
companionsOnDisk(const std::filesystem::path& path);

} // namespace quadcover
