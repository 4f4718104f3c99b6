#include "core/io/output_file.h"

#include "core/errors.h"
#include "core/message.h"

#include <QFile>
#include <QSaveFile>

#include <list>

namespace quadcover {

void writeFile(const std::filesystem::path& path, const QByteArray& content) {
    writeFiles({{path, content}});
}

void writeFiles(const std::map<std::filesystem::path, QByteArray>& files) {
    const auto failure = [](const QSaveFile& file) {
        return Message::tr(
                   "%1: it could not be written (%2); choose another place or free some space")
            .with(file.fileName().toStdString(), file.errorString().toStdString());
    };
    std::list<QSaveFile> staged;
    for (const auto& [path, content] : files) {
        QSaveFile& file = staged.emplace_back(QFile::decodeName(path.c_str()));
        // Flushed here because commit() in Qt 6.4 overlooks a failure of the last buffered write.
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() ||
            !file.flush()) {
            throw OutputError(failure(file));
        }
    }
    for (QSaveFile& file : staged) {
        if (!file.commit()) {
            throw OutputError(failure(file));
        }
    }
}

void makeFolder(const std::filesystem::path& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error) {
        throw OutputError(Message::tr("%1: the folder could not be made (%2); choose another place")
                              .with(path.string(), error.message()));
    }
}

} // namespace quadcover
