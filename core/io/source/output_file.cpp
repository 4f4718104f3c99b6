#include "core/io/source/output_file.h"

#include "core/base/message.h"
#include "core/io/source/temporary_folder.h"
#include "quadcover/errors.h"

#include <QFile>
#include <QSaveFile>
#include <unistd.h>

#include <list>

namespace quadcover {
namespace {

std::string writeFailure(const std::string& path, const std::string& reason) {
    return Message::tr("%1: it could not be written (%2); choose another place or free some space")
        .with(path, reason);
}

} // namespace

void refuseSpecialFile(const std::filesystem::path& path) {
    if (std::error_code ignored;
        std::filesystem::is_other(std::filesystem::status(path, ignored))) {
        throw OutputError(Message::tr("%1: this is a pipe or a device; name an ordinary file")
                              .with(path.string()));
    }
}

void writeFile(const std::filesystem::path& path, const QByteArray& content) {
    writeFiles({{path, content}});
}

void writeFiles(const std::map<std::filesystem::path, QByteArray>& files) {
    const auto failure = [](const QSaveFile& file) {
        return writeFailure(file.fileName().toStdString(), file.errorString().toStdString());
    };
    const auto postponed = postponeSignals();
    std::list<QSaveFile> staged;
    for (const auto& [path, content] : files) {
        refuseSpecialFile(path);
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

void changeFile(const std::filesystem::path& path,
                const std::function<void(const std::filesystem::path& copy)>& change) {
    try {
        const std::filesystem::path target = std::filesystem::canonical(path);
        if (access(target.c_str(), W_OK) != 0) {
            throw std::system_error(errno, std::generic_category());
        }
        const TemporaryFolder folder(target.parent_path());
        const std::filesystem::path copy = folder.path() / path.filename();
        std::filesystem::copy_file(target, copy);
        change(copy);
        if (QFile changed(copy);
            !changed.open(QIODevice::ReadOnly) || fsync(changed.handle()) != 0) {
            throw std::system_error(errno, std::generic_category());
        }
        const auto postponed = postponeSignals();
        std::filesystem::rename(copy, target);
    } catch (const std::system_error& error) {
        throw OutputError(writeFailure(path.string(), error.code().message()));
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
