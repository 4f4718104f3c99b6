#pragma once

#include "core/base/message.h"
#include "core/io/source/reading.h"
#include "quadcover/errors.h"

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>

namespace quadcover {

/// Throws for a fault at a line of some text, wherever that came from.
using Refusal = std::function<void(const std::string& words, std::size_t line)>;

/// A file that is being read, on disk or out of an archive, and the one place that words what is
/// wrong with it. Copies share the content.
class SourceFile {
public:
    /// Throws InputError unless this is a readable local file with something in it, or the folder
    /// of a File Geodatabase.
    explicit SourceFile(const std::filesystem::path& path);
    /// `name` is for messages.
    SourceFile(std::string name, std::string content);
    /// A member of `archive`. What it unpacks to counts against the archive's limit.
    SourceFile(const SourceFile& archive, const std::string& member, std::string content);

    [[nodiscard]] const std::string& name() const { return name_; }
    /// Absolute. Empty unless the file lies on disk.
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// In lower case and with its dot, looking past a final ".gz".
    [[nodiscard]] std::string extension() const;
    /// Its name without folders and extension.
    [[nodiscard]] std::string title() const;

    /// The first few thousand bytes, which tell the format.
    [[nodiscard]] const std::string& head() const { return head_; }
    /// The content, unpacked if it is gzipped.
    [[nodiscard]] std::shared_ptr<const std::string> bytes() const;
    /// The content as UTF-8 without a byte-order mark, its lines ended by "\n".
    [[nodiscard]] std::string text(const Reading& reading) const;

    /// Counts bytes that are unpacked from this file. Refuses it once they pass the limit.
    void countUnpacked(std::size_t bytes) const;

    /// Refuses it at once if these members, some of them gzipped, would unpack past the limit.
    void foreseeUnpacking(const std::map<std::string, std::string>& members) const;

    /// `words` behind the file's name, and the line if that is not zero.
    [[nodiscard]] std::string remark(const std::string& words, std::size_t line = 0) const;
    [[noreturn]] void refuse(const std::string& words, std::size_t line = 0) const {
        throw InputError(remark(words, line));
    }
    /// Valid while this lives.
    [[nodiscard]] Refusal refusal() const {
        return [this](const std::string& words, std::size_t line) { refuse(words, line); };
    }

private:
    void hold(std::string content);

    std::string name_;
    std::filesystem::path path_;
    std::string head_;
    /// Null while the content is still on disk.
    std::shared_ptr<const std::string> content_;
    std::shared_ptr<std::size_t> unpacked_ = std::make_shared<std::size_t>();
};

/// A file past a limit. Unlike other faults, it ends the reading of the archive that holds it.
class LimitError : public InputError {
public:
    using InputError::InputError;
};

/// Each throws LimitError if `count` is past its limit.
void limitVertices(std::size_t count, const SourceFile& file);
void limitSensors(std::size_t count, const SourceFile& file);
void limitColumns(std::size_t count, const SourceFile& file);

[[nodiscard]] std::string tooManyVerticesRemark();

/// As they lie on disk. Throws InputError.
[[nodiscard]] std::string bytesOnDisk(const std::filesystem::path& path);

} // namespace quadcover
