#include "core/io/source/source_file.h"

#include "core/io/source/encoding.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <QtEndian>
#include <zlib.h>

#include <fstream>

namespace quadcover {
namespace {

constexpr std::size_t kHeadBytes = 8192;
constexpr std::string_view kGzipMark = "\x1F\x8B";

void limitBytes(std::size_t count, const SourceFile& file) {
    if (count > limits::kBytes) {
        throw LimitError(file.remark(
            Message::tr("it is larger than the limit of 1 GiB, packed or unpacked; cut it down to "
                        "the area that you need")
                .text()));
    }
}

std::string firstBytes(const std::filesystem::path& path, std::size_t most,
                       const SourceFile& file) {
    std::ifstream stream(path, std::ios::binary);
    if (!stream) {
        file.refuse(Message::tr("it cannot be opened; check that you may read it").text());
    }
    std::error_code error;
    const std::size_t size = std::filesystem::file_size(path, error);
    limitBytes(error ? 0 : size, file);
    std::string content(std::min(most, size), '\0');
    if (!stream.read(content.data(), std::ssize(content))) {
        file.refuse(
            Message::tr("it could not be read to its end; is it still being written?").text());
    }
    return content;
}

std::string gunzipped(std::string packed, const SourceFile& file) {
    z_stream stream{};
    constexpr int kGzipWindow = 16 + MAX_WBITS;
    inflateInit2(&stream, kGzipWindow);
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    std::string content;
    std::string buffer(std::size_t{1} << 18U, '\0');
    for (int status = Z_OK;
         status != Z_STREAM_END ||
         std::string_view(packed).substr(packed.size() - stream.avail_in).starts_with(kGzipMark);) {
        if (status == Z_STREAM_END) {
            inflateReset(&stream); // Gzip files may be joined end to end.
        }
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = static_cast<uInt>(buffer.size());
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            file.refuse(
                Message::tr("it is cut off or damaged after %1 bytes; save or download it again")
                    .with(content.size()));
        }
        file.countUnpacked(buffer.size() - stream.avail_out);
        content.append(buffer, 0, buffer.size() - stream.avail_out);
    }
    return content;
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = std::min(text.find('\r'), text.size());
    for (std::size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') {
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
        }
    }
    text.resize(kept);
}

} // namespace

SourceFile::SourceFile(const std::filesystem::path& path) : name_(path.string()) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        refuse(Message::tr("there is no such file; check its name and its folder").text());
    }
    path_ = std::filesystem::absolute(path.has_filename() ? path : path.parent_path());
    if (std::filesystem::is_directory(status) && lowerCase(path_.extension().string()) == ".gdb") {
        name_.resize(name_.find_last_not_of('/') + 1);
        return;
    }
    if (!error && !std::filesystem::is_regular_file(status)) {
        refuse(Message::tr("this is a folder or a device; name a file").text());
    }
    head_ = firstBytes(path, kHeadBytes, *this);
    if (head_.size() < kHeadBytes || head_.starts_with(kGzipMark)) {
        hold(firstBytes(path, limits::kBytes, *this));
    }
}

SourceFile::SourceFile(std::string name, std::string content) : name_(std::move(name)) {
    hold(std::move(content));
}

SourceFile::SourceFile(const SourceFile& archive, const std::string& member, std::string content)
    : name_(archive.name_ + '/' + member), unpacked_(archive.unpacked_) {
    hold(std::move(content));
}

void SourceFile::hold(std::string content) {
    content_ = std::make_shared<std::string>(
        content.starts_with(kGzipMark) ? gunzipped(std::move(content), *this) : std::move(content));
    head_ = content_->substr(0, kHeadBytes);
    if (head_.empty()) {
        refuse(Message::tr("the file is empty; save or download it again").text());
    }
}

std::string SourceFile::extension() const {
    const std::filesystem::path path = lowerCase(name_);
    return (path.extension() == ".gz" ? path.stem() : path).extension().string();
}

std::string SourceFile::title() const {
    return std::filesystem::path(name_).stem().string();
}

std::shared_ptr<const std::string> SourceFile::bytes() const {
    return content_ ? content_
                    : std::make_shared<std::string>(firstBytes(path_, limits::kBytes, *this));
}

std::string SourceFile::text(const Reading& reading) const {
    DecodedText decoded = decodeText(*bytes(), reading.options.encoding, refusal());
    if (!decoded.guess.empty()) {
        reading.warnings.push_back(remark(guessedEncodingRemark(decoded.guess)));
    }
    unifyLineEnds(decoded.text);
    return std::move(decoded.text);
}

void SourceFile::countUnpacked(std::size_t bytes) const {
    limitBytes(*unpacked_ += std::min(bytes, limits::kBytes + 1), *this);
}

void SourceFile::foreseeUnpacking(const std::map<std::string, std::string>& members) const {
    std::size_t total = *unpacked_;
    for (const auto& [path, content] : members) {
        // A gzip file ends with its size. That may be too small, so the unpacking is counted too.
        constexpr std::size_t kBestRatio = 1032;
        if (content.starts_with(kGzipMark) && content.size() > sizeof(quint32)) {
            const std::size_t size =
                qFromLittleEndian<quint32>(&content[content.size() - sizeof(quint32)]);
            total += size <= kBestRatio * content.size() ? size : 0;
        }
    }
    limitBytes(total, *this);
}

std::string SourceFile::remark(const std::string& words, std::size_t line) const {
    return line == 0 ? Message::tr("%1: %2").with(name_, words)
                     : Message::tr("%1, line %2: %3").with(name_, line, words);
}

std::string tooManyVerticesRemark() {
    return Message::tr("it has more than the limit of %1 vertices; simplify it, or cut it down to "
                       "the area that you need")
        .with(limits::kVertices);
}

void limitVertices(std::size_t count, const SourceFile& file) {
    if (count > limits::kVertices) {
        throw LimitError(file.remark(tooManyVerticesRemark()));
    }
}

void limitSensors(std::size_t count, const SourceFile& file) {
    if (count > limits::kSensors) {
        throw LimitError(
            file.remark(Message::tr("it has more than the limit of %1 sensors; cut it down to the "
                                    "area that you need")
                            .with(limits::kSensors)));
    }
}

void limitColumns(std::size_t count, const SourceFile& file) {
    if (count > limits::kColumns) {
        throw LimitError(
            file.remark(Message::tr("it has more than the limit of %1 columns or fields; keep only "
                                    "those that you need")
                            .with(limits::kColumns)));
    }
}

std::string bytesOnDisk(const std::filesystem::path& path) {
    return firstBytes(path, limits::kBytes, SourceFile(path.string(), "?"));
}

} // namespace quadcover
