#pragma once

#include <QByteArray>

#include <filesystem>
#include <map>

namespace quadcover {

/// Writes all of `content` or, whatever goes wrong, leaves the file as it was. Throws OutputError
/// with the path and the cause.
void writeFile(const std::filesystem::path& path, const QByteArray& content);

/// Likewise for files that belong together: none is replaced until all have been written.
void writeFiles(const std::map<std::filesystem::path, QByteArray>& files);

/// Makes the folder and its parents if need be. Throws OutputError.
void makeFolder(const std::filesystem::path& path);

} // namespace quadcover
