#pragma once

#include "core/io/source/source_file.h"

#include <QByteArray>

#include <map>
#include <string>

namespace quadcover {

/// Contents by their paths within a zip file.
using Archive = std::map<std::string, std::string>;

[[nodiscard]] bool isZip(const SourceFile& file);

/// Unpacks into memory, never to disk, and leaves out folders and the shadows that macOS adds.
/// Throws InputError for a damaged archive or one past the limits.
[[nodiscard]] Archive unzip(const SourceFile& file);

/// The same entries give the same bytes.
[[nodiscard]] QByteArray zip(const Archive& archive);

} // namespace quadcover
