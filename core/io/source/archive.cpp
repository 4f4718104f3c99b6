#include "core/io/source/archive.h"

#include "core/io/source/encoding.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace quadcover {
namespace {

/// libarchive gives names in the thread's locale, and none at all where that lacks their letters.
class Utf8Locale {
public:
    Utf8Locale() = default;
    ~Utf8Locale() {
        uselocale(before_);
        if (utf8_ != nullptr) {
            freelocale(utf8_);
        }
    }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;

private:
    locale_t utf8_ = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    locale_t before_ = uselocale(utf8_);
};

class ZipReader {
public:
    ZipReader(const SourceFile& file, const std::string& bytes) : file_(file) {
        archive_read_support_format_zip_seekable(zip_.get());
        if (archive_read_open_memory(zip_.get(), bytes.data(), bytes.size()) != ARCHIVE_OK) {
            refuse();
        }
    }

    /// Null at the end.
    archive_entry* next() {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(zip_.get(), &entry);
        if (status < ARCHIVE_WARN) {
            refuse();
        }
        return status == ARCHIVE_EOF ? nullptr : entry;
    }

    /// The sizes in the directory may lie, so no more is read than they promise.
    std::string contentOf(archive_entry* entry) {
        if (archive_entry_is_encrypted(entry) != 0) {
            file_.refuse(Message::tr("the zip archive has a password; unpack it yourself and open "
                                     "what it holds")
                             .text());
        }
        const auto size = static_cast<std::size_t>(archive_entry_size(entry));
        std::string content(size + 1, '\0');
        std::size_t filled = 0;
        for (la_ssize_t count = 1; count > 0 && filled <= size;) {
            count = archive_read_data(zip_.get(), &content[filled], content.size() - filled);
            if (count < 0) {
                refuse();
            }
            filled += static_cast<std::size_t>(count);
        }
        if (filled != size) {
            refuse();
        }
        content.pop_back();
        return content;
    }

private:
    [[noreturn]] void refuse() const {
        const char* reason = archive_error_string(zip_.get());
        if (reason != nullptr && std::string_view(reason).starts_with("Unsupported ZIP compr")) {
            file_.refuse(Message::tr("the zip archive is packed in a way that is not read here "
                                     "(%1); unpack it yourself and open what it holds")
                             .with(reason));
        }
        file_.refuse(
            Message::tr("the zip archive is cut off or damaged; download it again").text());
    }

    const SourceFile& file_;
    std::unique_ptr<archive, decltype(&archive_read_free)> zip_{archive_read_new(),
                                                                archive_read_free};
};

/// Old tools write names in their machine's code page, and do not say which.
std::string codePageOf(std::string_view names) {
    const std::string guess = guessEncoding(names);
    const bool hasDosLetters =
        std::ranges::any_of(names, [](unsigned char c) { return c >= 0x80 && c <= 0xA5; });
    return guess == "WINDOWS-1252" && hasDosLetters ? "CP850" : guess;
}

std::string_view rawNameOf(archive_entry* entry) {
    const char* name = archive_entry_pathname(entry);
    return name != nullptr ? name : "?";
}

bool isClutter(const std::string& path) {
    const std::string name = std::filesystem::path(path).filename().string();
    return name.empty() || path.find("__MACOSX/") != std::string::npos || name.starts_with("._") ||
           name == ".DS_Store" || name == "Thumbs.db";
}

} // namespace

bool isZip(const SourceFile& file) {
    return file.head().starts_with("PK\3\4") || file.head().starts_with("PK\5\6");
}

Archive unzip(const SourceFile& file) {
    const Utf8Locale locale;
    const std::shared_ptr<const std::string> packed = file.bytes();
    if (packed->starts_with("PK\5\6")) {
        return {};
    }
    // The directory is checked against the limits before anything is unpacked.
    std::size_t count = 0;
    std::string legacyNames;
    ZipReader directory(file, *packed);
    while (archive_entry* entry = directory.next()) {
        if (++count > limits::kArchiveEntries) {
            throw LimitError(
                file.remark(Message::tr("the zip archive has more than the limit of %1 entries; "
                                        "unpack it and open the one that you need")
                                .with(limits::kArchiveEntries)));
        }
        file.countUnpacked(static_cast<std::size_t>(archive_entry_size(entry)));
        if (const std::string_view name = rawNameOf(entry); validText(name) != name) {
            legacyNames.append(name).append("\n");
        }
    }
    const std::string codePage = legacyNames.empty() ? "" : codePageOf(legacyNames);

    Archive entries;
    ZipReader members(file, *packed);
    while (archive_entry* entry = members.next()) {
        const std::string_view name = rawNameOf(entry);
        std::string path = validText(name) == name ? std::string(name) : recoded(name, codePage);
        std::ranges::replace(path, '\\', '/');
        if (archive_entry_filetype(entry) == AE_IFREG && !isClutter(path)) {
            while (entries.contains(path)) {
                path.insert(path.rfind('/') + 1, toText(entries.size()) + '/');
            }
            entries[path] = members.contentOf(entry);
        }
    }
    return entries;
}

} // namespace quadcover
