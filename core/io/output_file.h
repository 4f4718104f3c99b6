#pragma once

#include <QByteArray>

#include <filesystem>

namespace quadcover {

/// Writes all of `content` or, whatever goes wrong, leaves the file as it was. Throws OutputError
/// with the path and the cause.
void writeFile(const std::filesystem::path& path, const QByteArray& content);

/// Makes the folder and its parents if need be. Throws OutputError.
void makeFolder(const std::filesystem::path& path);

} // namespace quadcover
