#include "core/io/source_file.h"

#include "core/io/words.h"

#include <QStringDecoder>
#include <zlib.h>

#include <fstream>
#include <memory>

namespace quadcover {
namespace {

constexpr std::size_t kLargestText = std::size_t{1} << 30U;

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') {
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
        }
    }
    text.resize(kept);
}

} // namespace

SourceFile::SourceFile(std::filesystem::path path) : path_(std::move(path)) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path_, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        refuse(Message::tr("there is no such file; check its name and its folder").text());
    }
    if (!error && !std::filesystem::is_regular_file(status)) {
        refuse(Message::tr("this is a folder or a device; name a file").text());
    }
    std::ifstream stream(path_, std::ios::binary);
    if (!stream) {
        refuse(Message::tr("it cannot be opened; check that you may read it").text());
    }
    const int first = stream.get();
    if (first == std::ifstream::traits_type::eof()) {
        refuse(Message::tr("the file is empty; save or download it again").text());
    }
    isGzipped_ = first == 0x1F && stream.get() == 0x8B;
}

std::string SourceFile::extension() const {
    const std::string last = lowerCase(path_.extension().string());
    return last == ".gz" ? lowerCase(path_.stem().extension().string()) : last;
}

std::string SourceFile::bytes() const {
    // zlib passes a file that is not gzipped through unchanged.
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path_.c_str(), "rb"), gzclose);
    constexpr unsigned kStep = 1U << 20U;
    std::string content;
    int count = file ? 1 : -1;
    while (count > 0) {
        const std::size_t size = content.size();
        if (size > kLargestText) {
            refuse(Message::tr("it holds more than 1 GiB, which is the limit; cut it down to the "
                               "area that you need")
                       .text());
        }
        content.resize(size + kStep);
        count = gzread(file.get(), &content[size], kStep);
        content.resize(size + static_cast<std::size_t>(std::max(count, 0)));
    }
    int status = Z_ERRNO;
    if (file) {
        gzerror(file.get(), &status);
    }
    if (status != Z_OK) {
        refuse(Message::tr("it is cut off or damaged after %1 bytes; save or download it again")
                   .with(content.size()));
    }
    return content;
}

std::string SourceFile::text() const {
    std::string content = bytes();
    if (const auto marked = QStringDecoder::encodingForData(content)) {
        content = QString(QStringDecoder(*marked)(content)).toStdString();
    }
    if (content.find('\0') != std::string::npos) {
        refuse(Message::tr("this is not a text file; save it as text in UTF-8").text());
    }
    unifyLineEnds(content);
    return content;
}

std::string SourceFile::remark(const std::string& words, std::size_t line) const {
    return line == 0 ? Message::tr("%1: %2").with(path_.string(), words)
                     : Message::tr("%1, line %2: %3").with(path_.string(), line, words);
}

} // namespace quadcover
