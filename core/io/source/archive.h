#pragma once

#include "core/io/source/source_file.h"

#include <map>
#include <string>

namespace quadcover {

/// Contents by their paths within a zip file.
using Archive = std::map<std::string, std::string>;

[[nodiscard]] bool isZip(const SourceFile& file);

/// Unpacks a zip of any tool with libarchive, into memory and never to disk. Leaves out folders and
/// the shadows that macOS adds. Throws InputError for a damaged archive or one past the limits.
[[nodiscard]] Archive unzip(const SourceFile& file);

} // namespace quadcover
