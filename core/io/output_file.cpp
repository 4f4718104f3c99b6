#include "core/io/output_file.h"

#include "core/errors.h"
#include "core/message.h"

#include <QFile>
#include <QSaveFile>

namespace quadcover {

void writeFile(const std::filesystem::path& path, const QByteArray& content) {
    QSaveFile file(QFile::decodeName(path.c_str()));
    // Flushed here because commit() in Qt 6.4 overlooks a failure of the last buffered write.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() ||
        !file.flush() || !file.commit()) {
        throw OutputError(
            Message::tr("%1: it could not be written (%2); choose another place or free some space")
                .with(path.string(), file.errorString().toStdString()));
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
