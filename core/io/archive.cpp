#include "core/io/archive.h"

#include "core/io/limits.h"

#include <QBuffer>
#include <quazip.h>
#include <quazipfile.h>

namespace quadcover {
namespace {

[[noreturn]] void refuseArchive(const SourceFile& file) {
    file.refuse(Message::tr("the zip archive is cut off or damaged; download it again").text());
}

bool isClutter(const QString& path) {
    return path.endsWith('/') || path.contains("__MACOSX/") ||
           path.section('/', -1).startsWith('.');
}

/// The sizes in the directory may lie, so no more is read than they promise.
std::string contentOf(QuaZip& archive, const QuaZipFileInfo64& info, const SourceFile& file) {
    if (info.isEncrypted()) {
        file.refuse(
            Message::tr("the zip archive has a password; unpack it yourself and open what it holds")
                .text());
    }
    QuaZipFile entry(&archive);
    if (!entry.open(QIODevice::ReadOnly)) {
        refuseArchive(file);
    }
    std::string content;
    std::string buffer(std::size_t{1} << 18U, '\0');
    for (qint64 count = 1; count > 0 && content.size() <= info.uncompressedSize;) {
        count = entry.read(buffer.data(), std::ssize(buffer));
        content.append(buffer, 0, static_cast<std::size_t>(std::max<qint64>(count, 0)));
    }
    entry.close(); // Only this checks the CRC.
    if (content.size() != info.uncompressedSize || entry.getZipError() != UNZ_OK) {
        refuseArchive(file);
    }
    return content;
}

} // namespace

bool isZip(const SourceFile& file) {
    return file.head().starts_with("PK\3\4") || file.head().starts_with("PK\5\6");
}

Archive unzip(const SourceFile& file) {
    const std::shared_ptr<const std::string> packed = file.bytes();
    QByteArray bytes = QByteArray::fromRawData(packed->data(), std::ssize(*packed));
    QBuffer buffer(&bytes);
    QuaZip archive(&buffer);
    if (!archive.open(QuaZip::mdUnzip)) {
        refuseArchive(file);
    }
    if (static_cast<std::size_t>(archive.getEntriesCount()) > limits::kArchiveEntries) {
        file.refuse(Message::tr("the zip archive has more than the limit of %1 entries; unpack it "
                                "and open the one that you need")
                        .with(limits::kArchiveEntries));
    }
    std::size_t total = 0;
    for (const QuaZipFileInfo64& info : archive.getFileInfoList64()) {
        total += std::min<std::size_t>(info.uncompressedSize, limits::kBytes + 1);
    }
    if (total > limits::kBytes) {
        file.refuseAsTooLarge();
    }

    Archive entries;
    for (bool hasEntry = archive.goToFirstFile(); hasEntry; hasEntry = archive.goToNextFile()) {
        QuaZipFileInfo64 info;
        if (!archive.getCurrentFileInfo(&info)) {
            refuseArchive(file);
        }
        if (const QString path = info.name.replace('\\', '/'); !isClutter(path)) {
            entries[path.toStdString()] = contentOf(archive, info, file);
        }
    }
    if (archive.getZipError() != UNZ_OK) {
        refuseArchive(file);
    }
    return entries;
}

QByteArray zip(const Archive& archive) {
    QBuffer buffer;
    QuaZip writer(&buffer);
    writer.setUtf8Enabled(true);
    bool isSound = writer.open(QuaZip::mdCreate);
    for (const auto& [path, content] : archive) {
        QuaZipNewInfo info(QString::fromStdString(path));
        info.dateTime = QDate(1980, 1, 1).startOfDay();
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup |
                            QFile::ReadOther);
        QuaZipFile entry(&writer);
        // The quickest level packs digits nearly as well as the usual one, five times as fast.
        isSound = isSound &&
                  entry.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED) &&
                  entry.write(content.data(), std::ssize(content)) == std::ssize(content);
        entry.close();
        isSound = isSound && entry.getZipError() == ZIP_OK;
    }
    writer.close();
    if (!isSound || writer.getZipError() != ZIP_OK) {
        throw OutputError(
            Message::tr("the zip archive could not be made; is the memory full?").text());
    }
    return buffer.data();
}

} // namespace quadcover
