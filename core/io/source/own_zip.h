#pragma once

// The zips that QuadCover makes, written and read by QuaZip. Those of other tools go to unzip().

#include "core/io/source/archive.h"

#include <QByteArray>

#include <optional>

namespace quadcover {

/// The same entries give the same bytes. Throws OutputError.
[[nodiscard]] QByteArray zip(const Archive& archive);

/// Takes back what zip() gave, with each entry's checksum verified. Nothing if the bytes are
/// damaged, past the limits, or packed in a way that QuaZip does not read.
[[nodiscard]] std::optional<Archive> unzipOwn(const std::string& bytes);

} // namespace quadcover
