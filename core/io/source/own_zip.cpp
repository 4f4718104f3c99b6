#include "core/io/source/own_zip.h"

#include "core/io/source/limits.h"

#include <QBuffer>
#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace quadcover {
namespace {

bool addEntry(QuaZip& packer, const std::string& path, const std::string& content) {
    QuaZipNewInfo entry(QString::fromStdString(path));
    // A zip's first day, at an hour that no time zone skips.
    entry.dateTime = QDateTime(QDate(1980, 1, 1), QTime(12, 0));
    entry.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup |
                         QFile::ReadOther);
    QuaZipFile file(&packer);
    // The quickest level packs digits nearly as well as the usual one, five times as fast.
    if (!file.open(QIODevice::WriteOnly, entry, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED) ||
        file.write(content.data(), std::ssize(content)) != std::ssize(content)) {
        return false;
    }
    file.close();
    return file.getZipError() == ZIP_OK;
}

/// Reads no more than the directory promises, since that is what the limit was checked against.
std::optional<std::string> currentEntry(QuaZip& unpacker, std::size_t size) {
    QuaZipFile file(&unpacker);
    std::string content(size, '\0');
    if (!file.open(QIODevice::ReadOnly) ||
        file.read(content.data(), std::ssize(content)) != std::ssize(content)) {
        return std::nullopt;
    }
    file.close(); // Only this compares the checksum.
    return file.getZipError() == UNZ_OK ? std::optional(std::move(content)) : std::nullopt;
}

bool isReadableWithinLimits(const QList<QuaZipFileInfo64>& entries) {
    quint64 room = limits::kBytes;
    for (const QuaZipFileInfo64& entry : entries) {
        if (entry.uncompressedSize > room || entry.isEncrypted() ||
            (entry.method != Z_DEFLATED && entry.method != 0)) {
            return false;
        }
        room -= entry.uncompressedSize;
    }
    return true;
}

} // namespace

QByteArray zip(const Archive& archive) {
    QBuffer buffer;
    QuaZip packer(&buffer);
    packer.setUtf8Enabled(true);
    packer.setDataDescriptorWritingEnabled(false); // Sizes go in the headers, where all look.
    bool isSound = packer.open(QuaZip::mdCreate);
    for (const auto& [path, content] : archive) {
        isSound = isSound && addEntry(packer, path, content);
    }
    packer.close();
    if (!isSound || packer.getZipError() != ZIP_OK) {
        throw OutputError(
            Message::tr("the zip archive could not be made; is the memory full?").text());
    }
    return buffer.data();
}

std::optional<Archive> unzipOwn(const std::string& bytes) {
    QBuffer buffer;
    buffer.setData(QByteArray::fromRawData(bytes.data(), std::ssize(bytes)));
    QuaZip unpacker(&buffer);
    if (!unpacker.open(QuaZip::mdUnzip) ||
        std::cmp_greater(unpacker.getEntriesCount(), limits::kArchiveEntries)) {
        return std::nullopt;
    }
    const QList<QuaZipFileInfo64> entries = unpacker.getFileInfoList64();
    if (entries.empty() || !isReadableWithinLimits(entries)) {
        return std::nullopt;
    }
    Archive archive;
    unpacker.goToFirstFile();
    for (const QuaZipFileInfo64& entry : entries) {
        std::optional<std::string> content = currentEntry(unpacker, entry.uncompressedSize);
        if (!content) {
            return std::nullopt;
        }
        archive.try_emplace(entry.name.toStdString(), std::move(*content));
        unpacker.goToNextFile();
    }
    return archive;
}

} // namespace quadcover
