#pragma once

// Between Qt's names of files and the readers'.

#include <QFile>

#include <filesystem>
#include <vector>

namespace quadcover {

[[nodiscard]] inline std::filesystem::path pathOf(const QString& path) {
    return QFile(path).filesystemFileName();
}

[[nodiscard]] inline std::vector<std::filesystem::path> pathsOf(const QStringList& paths) {
    std::vector<std::filesystem::path> all;
    for (const QString& path : paths) {
        all.push_back(pathOf(path));
    }
    return all;
}

[[nodiscard]] inline QString textOf(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

} // namespace quadcover
