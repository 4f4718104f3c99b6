#pragma once

// Between Qt's names of files and the readers'.

#include <QFile>

#include <filesystem>

namespace quadcover {

[[nodiscard]] inline std::filesystem::path pathOf(const QString& path) {
    return QFile(path).filesystemFileName();
}

[[nodiscard]] inline QString textOf(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

} // namespace quadcover
