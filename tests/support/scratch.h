#pragma once

#include <QFile>
#include <QTemporaryDir>

#include <filesystem>
#include <stdexcept>

namespace quadcover::test {

/// A folder for a test's files, removed with it.
class Scratch {
public:
    [[nodiscard]] std::filesystem::path path(const QString& name) const {
        return folder_.filePath(name).toStdString();
    }

    [[nodiscard]] std::filesystem::path write(const QString& name,
                                              const QByteArray& content) const {
        QFile file(path(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
            throw std::runtime_error("cannot write " + path(name).string());
        }
        return path(name);
    }

    [[nodiscard]] QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_;
};

} // namespace quadcover::test
