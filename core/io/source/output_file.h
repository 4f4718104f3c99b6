#pragma once

#include <QByteArray>

#include <filesystem>
#include <functional>
#include <map>

namespace quadcover {

/// Writes all of `content` or, whatever goes wrong, leaves the file as it was. Throws OutputError
/// with the path and the cause.
void writeFile(const std::filesystem::path& path, const QByteArray& content);

/// Likewise for files that belong together: none is replaced until all have been written.
void writeFiles(const std::map<std::filesystem::path, QByteArray>& files);

/// Throws OutputError if `path` is a pipe or a device, which a new file would replace.
void refuseSpecialFile(const std::filesystem::path& path);

/// Changes a copy of the file at `path`, which then takes its place. A failure or a kill leaves the
/// file as it was. Throws OutputError.
void changeFile(const std::filesystem::path& path,
                const std::function<void(const std::filesystem::path& copy)>& change);

/// Makes the folder and its parents if need be. Throws OutputError.
void makeFolder(const std::filesystem::path& path);

} // namespace quadcover
